//! `dyck check`

use std::cell::RefCell;
use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::Args;
use dyck::{Path, Sink};

use super::class::ClassOptions;
use super::input::PathInput;

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    class: ClassOptions,

    #[command(flatten)]
    input: PathInput,
}

impl Check {
    pub fn run(self) -> Result<ExitCode> {
        let class = self.class.class()?;
        let reader = self.input.reader(class.family())?;
        let (out, mut code) = (RefCell::new(Sink::stdout()), ExitCode::SUCCESS);
        let judge = |path: dyck::Result<&Path>| {
            let Err(cause) = path.and_then(|path| class.check(path)) else {
                return Ok(out.borrow_mut().write_all(b"ok\n")?);
            };
            code = ExitCode::FAILURE;
            Ok(writeln!(out.borrow_mut(), "{cause}")?)
        };
        let flush = || Ok(out.borrow_mut().flush()?);
        let outcome = self.input.for_each(reader, judge, flush);
        flush()?;
        outcome.map(|()| code)
    }
}
