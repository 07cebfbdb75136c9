fn main() -> std::process::ExitCode {
    plimsoll::command_line()
}
