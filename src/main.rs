//! The `dyck` command: parse, run, and choose the exit code.

mod cli;

use std::io::{self, Write};
use std::process::ExitCode;

use dyck::Error;

fn main() -> ExitCode {
    let error = match cli::run() {
        Ok(code) => return code,
        Err(error) => error,
    };
    let code = match error.downcast_ref() {
        Some(Error::Write(cause)) if cause.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Some(Error::Usage(_)) => 2,
        _ => 1,
    };
    // If standard error is closed too, the exit code is all that can be said.
    let _ = writeln!(io::stderr(), "dyck: {}", cli::escaped(&format!("{error:#}")));
    ExitCode::from(code)
}
