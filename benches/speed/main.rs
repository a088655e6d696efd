//! Every speed and memory target, each beside its reference from the same run.
//!
//! `cargo bench -- [WORD]... [--peer COMMAND]` runs the rows whose name has one of
//! the words, or all. COMMAND must print the Dyck paths of size 18, one a line.

mod cool_lex;
mod measure;
mod report;
mod rows;

use clap::Parser;

#[derive(Parser)]
struct Options {
    /// Run only the rows whose name has one of these
    words: Vec<String>,
    /// A command that prints the Dyck paths of size 18, to time beside `dyck 18`
    #[arg(long, value_name = "COMMAND")]
    peer: Option<String>,
    /// How many times to run each row and its reference
    #[arg(long, default_value = "7")]
    rounds: std::num::NonZeroUsize,
    /// Cargo passes this when it benchmarks, and not when it tests
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() {
    let options = Options::parse();
    if options.bench {
        let report = report::Report::new(options.words, options.rounds.get());
        rows::generating(&report);
        rows::piping(&report, options.peer.as_deref());
        rows::library(&report);
        rows::statistics(&report);
        rows::threads(&report);
        rows::access(&report);
        rows::memory(&report);
    }
}
