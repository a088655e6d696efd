//! `dyck rank`

use std::cell::RefCell;
use std::io::Write;

use anyhow::Result;
use clap::Args;
use dyck::{Index, Path, Sink};

use super::input::PathInput;
use super::values::FamilyOption;

#[derive(Args)]
pub struct Rank {
    #[command(flatten)]
    paths: FamilyOption,

    #[command(flatten)]
    input: PathInput,
}

impl Rank {
    pub fn run(self) -> Result<()> {
        let reader = self.input.reader(self.paths.family)?;
        let (mut index, out) = (Index::new(self.paths.family), RefCell::new(Sink::stdout()));
        let print = |path: dyck::Result<&Path>| {
            let (rank, mut out) = (index.rank(path?)?, out.borrow_mut());
            match rank.to_u64() {
                Some(small) => out.write_all(itoa::Buffer::new().format(small).as_bytes())?,
                None => write!(out, "{rank}")?,
            }
            Ok(out.write_all(b"\n")?)
        };
        let flush = || Ok(out.borrow_mut().flush()?);
        let outcome = self.input.for_each(reader, print, flush);
        flush()?;
        outcome
    }
}
