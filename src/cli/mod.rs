//! The command line. It exits with 0 even when a check fails, and with 2 on bad input.

mod input;
mod optimise;
mod tables;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::Error;
use crate::design::schema;
use crate::working::Outcome;

const BAD_INPUT: u8 = 2;

/// A calculator for preliminary ship design.
#[derive(Parser)]
#[command(name = "plimsoll", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the results of a design
    Run {
        /// The design file, or - for standard input
        file: PathBuf,
        /// Print JSON instead of tables
        #[arg(long)]
        json: bool,
    },
    /// Search for the lightest, cheapest and stiffest midship sections that pass every check
    Optimise {
        /// The design file, or - for standard input
        file: PathBuf,
        /// Print JSON, with each design in full, instead of a table
        #[arg(long)]
        json: bool,
    },
    /// Print the JSON Schema of the design file
    Schema,
}

fn output(command: Command) -> Outcome<String> {
    match command {
        Command::Run { file, json } => {
            let session = input::open(&file)?;
            let results = session.results_with_studies()?;
            Ok(if json { format!("{results:#}\n") } else { tables::print(&session) })
        }
        Command::Optimise { file, json } => optimise::print(&input::open(&file)?, json),
        Command::Schema => Ok(format!("{:#}\n", schema())),
    }
}

pub fn command_line() -> ExitCode {
    match output(Arguments::parse().command).map(|text| io::stdout().write_all(text.as_bytes())) {
        Ok(Err(error)) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("plimsoll: {error}");
            ExitCode::FAILURE
        }
        Ok(_) => ExitCode::SUCCESS,
        Err(problem) => {
            eprintln!("plimsoll: {}", Error::new(problem));
            ExitCode::from(BAD_INPUT)
        }
    }
}
