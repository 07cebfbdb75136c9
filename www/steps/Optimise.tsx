export function OptimiseForm() {
  return <></>;
}
