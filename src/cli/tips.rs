//! Saying what was meant, where clap would only say what is wrong, or guess badly.

use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Command, Error};
use dyck::{Family, Format};

/// Options that other tools have, and what does their job here.
const OPTIONS: [(&[&str], &str); 7] = [
    (&["--output", "--out", "--outfile", "-o"], "to write a file, redirect the output: > FILE"),
    (&["--input", "--file", "-i"], "to read a file, give its name as an argument"),
    (&["--to"], "to choose the output's format, use --format"),
    (&["--filter"], "to keep some paths, use --where"),
    (&["--jobs"], "to choose the number of threads, use --threads"),
    (&["--column", "--col"], "to choose a column of the input, use --field"),
    (&["--number", "--samples", "--num"], "to choose how many paths, use -n K"),
];

/// Likewise for formats.
const FORMATS: [(&[&str], &str); 5] = [
    (&["ascii", "art", "picture", "plot"], "for a picture in ASCII, use -f mountain"),
    (&["json", "jsonl", "ndjson"], "every object prints as JSON, one a line: try -f list"),
    (&["csv", "tsv", "table"], "for columns with tabs between, use --show"),
    (&["binary", "bin", "raw"], "for 1s and 0s, use -f bits; for 64-bit integers, -f packed"),
    (&["png", "pdf"], "use -f svg, and convert that"),
];

/// `text` with its control characters spelt out, so that a terminal does not obey them.
pub fn escaped(text: &str) -> String {
    let spell = |c: char| if c.is_control() { c.escape_debug().collect() } else { String::from(c) };
    text.chars().map(spell).collect()
}

/// What to say if the first of the `arguments` is a word, but no command.
pub fn for_command(arguments: &[String], command: &Command) -> Option<String> {
    let (first, rest) = arguments.split_first()?;
    if !first.starts_with(char::is_alphabetic)
        || first == "help"
        || command.find_subcommand(first).is_some()
    {
        return None;
    }
    let (word, rest) = (first.to_lowercase(), rest.join(" "));
    let size = if rest.is_empty() { "N" } else { &rest };
    let nearest = command
        .get_subcommands()
        .map(Command::get_name)
        .min_by_key(|name| strsim::osa_distance(name, &word));
    let meant = match word.as_str() {
        "count" => format!("{size} --count"),
        "list" | "generate" | "gen" => size.into(),
        "draw" | "plot" => format!("{size} -f mountain"),
        "sample" => format!("random {size}"),
        "version" => "--version".into(),
        _ if word.parse::<Family>().is_ok() => format!("{size} --family {word}"),
        _ if word.parse::<Format>().is_ok() => format!("{size} -f {word}"),
        _ => format!("{} {rest}", nearest.filter(|name| strsim::osa_distance(name, &word) <= 2)?),
    };
    Some(format!("there is no command {first:?}: did you mean 'dyck {}'?", meant.trim_end()))
}

/// Escapes what `error` quotes, and gives it a better tip if there is one.
pub fn improve(mut error: Error, arguments: &[String]) -> Error {
    let quoted =
        [ContextKind::InvalidArg, ContextKind::InvalidValue, ContextKind::InvalidSubcommand];
    let [option, value, _] = quoted.map(|kind| {
        let Some(ContextValue::String(text)) = error.get(kind).cloned() else {
            return String::new();
        };
        if text.contains(char::is_control) {
            error.insert(kind, ContextValue::String(escaped(&text)));
            error.remove(ContextKind::Suggested);
        }
        text.to_lowercase()
    });
    let look_up = |table: &[(&[&str], &'static str)], name: &str| {
        table.iter().find(|(names, _)| names.contains(&name)).map(|&(_, tip)| tip)
    };
    let tip = match (error.kind(), arguments.first().map(String::as_str), option.as_str()) {
        (ErrorKind::UnknownArgument, Some("random"), "--count" | "-c") => {
            Some("to draw K paths, use -n K")
        }
        (
            ErrorKind::UnknownArgument,
            Some("convert" | "rank" | "unrank" | "check"),
            "--limit" | "-n",
        ) => Some("to stop after K lines, pipe the input through head -n K"),
        (ErrorKind::UnknownArgument, ..) => look_up(&OPTIONS, &option),
        (ErrorKind::InvalidValue, first, "--format <format>") if first != Some("tree") => {
            look_up(&FORMATS, &value)
        }
        _ => None,
    };
    if let Some(tip) = tip {
        for guess in [ContextKind::SuggestedArg, ContextKind::SuggestedValue, ContextKind::Usage] {
            error.remove(guess);
        }
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![StyledStr::from(tip)]));
    }
    error
}
