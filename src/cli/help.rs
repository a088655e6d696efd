//! The help text that the argument definitions do not give.

use clap::{Arg, Command};

pub const ABOUT: &str = "\
List every Dyck, Grand Dyck or Motzkin path of size N.

The order is that of Bernini, Fanti and Grazzini, \"An exhaustive generation algorithm for \
Catalan objects and others\". The commands jump into that listing, sample it, and turn paths \
into other Catalan objects and back.";

/// A title, and rows of a term and its meaning.
pub type Section = (&'static str, &'static [(&'static str, &'static str)]);

/// What ends both `--help` and the manual page.
pub const SECTIONS: [Section; 3] = [
    (
        "Examples",
        &[
            ("dyck 4 -f mountain", "Draw all 14 paths of size 4"),
            ("dyck 100 --count", "Print the 100th Catalan number"),
            ("dyck 8 --count --by area,dinv", "Tabulate the q,t-Catalan number"),
            ("dyck 6 -f perm-312 --where 'peaks=2'", "List some permutations"),
            ("dyck 20 --shard 3/8 > part-3", "Write one eighth of a listing"),
            ("dyck rank '(()(()))()'", "Find a path's position"),
            ("dyck random 30 --seed 1 -f svg", "Draw a random path"),
            ("dyck convert --from perm-312 '[2,1]'", "Turn an object into a path"),
            ("dyck tree 4 -f dot | dot -Tpng", "Draw the generating tree"),
        ],
    ),
    (
        "Environment",
        &[(
            "DYCK_KERNEL",
            "scalar, avx2 or avx512; by default, the fastest that the processor has",
        )],
    ),
    (
        "Exit status",
        &[
            ("0", "Success, or the reader closed the pipe"),
            ("1", "Bad input, a rank out of range, or a failed write"),
            ("2", "Bad usage, or a size past a limit"),
        ],
    ),
];

pub fn epilogue() -> String {
    let section = |(title, rows): Section| {
        let width = rows.iter().map(|(term, _)| term.len()).max().unwrap_or(0);
        let rows = rows.iter().map(|(term, meaning)| format!("\n  {term:width$}  {meaning}"));
        format!("{title}:{}", rows.collect::<String>())
    };
    SECTIONS.map(section).join("\n\n")
}

/// The text of `dyck -h`. clap's own layout would not fit in 80 × 24.
pub fn one_screen(command: &Command) -> String {
    let commands: Vec<&str> = command.get_subcommands().map(Command::get_name).collect();
    let mut lines = vec![
        command.get_about().map(ToString::to_string).unwrap_or_default(),
        "Usage: dyck [OPTIONS] <N>".into(),
        format!("       dyck <{}> ...", commands.join("|")),
    ];
    let mut group = None;
    for option in command.get_arguments().filter(|argument| !argument.is_positional()) {
        if group != option.get_help_heading() {
            group = option.get_help_heading();
            lines.extend(group.map(|group| format!("{group}:")));
        }
        let about = option.get_help().map(ToString::to_string).unwrap_or_default();
        lines.push(format!("  {:22} {about}", synopsis(option)));
    }
    lines.push("More: dyck --help, dyck <COMMAND> --help, dyck --version".into());
    lines.join("\n")
}

/// As in `-n, --limit K`.
fn synopsis(option: &Arg) -> String {
    let short = option.get_short().map_or("    ".into(), |short| format!("-{short}, "));
    let value = option.get_value_names().filter(|_| option.get_action().takes_values());
    let value = value.map(|names| format!(" {}", names[0])).unwrap_or_default();
    format!("{short}--{}{value}", option.get_long().unwrap_or_default())
}
