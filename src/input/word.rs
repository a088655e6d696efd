//! Reading a word in any spelling: one run of symbols, or a list of them.

use std::ops::Range;

use super::{QUOTES, is_space, is_symbol};
use crate::Step::{Down, Flat, Up};
use crate::{Error, Family, Result, Step, Symbols};

/// The characters for down, up and flat in each spelling. A word keeps to one.
const SPELLINGS: [[&[u8]; 3]; 3] =
    [[b"0", b"1", b"2"], [b")", b"(", b"."], [b"Dd", b"Uu", b"FfHhLl"]];

/// For each byte, its step, and one bit for the spelling that has it.
static MEANINGS: [(Step, u8); 256] = {
    let mut table = [(Down, 0); 256];
    let mut index = 0;
    while index < 9 {
        let mut bytes = SPELLINGS[index / 3][index % 3];
        while let [byte, rest @ ..] = bytes {
            table[*byte as usize] = (Step::ALL[index % 3], 1 << (index / 3));
            bytes = rest;
        }
        index += 1;
    }
    table
};

const MINUS_ONE: [&str; 2] = ["-1", "−1"];

/// The quick way, for a line that is a word and nothing else. Otherwise it returns
/// false and leaves `steps` empty.
#[inline]
pub(super) fn read_plain(line: &str, steps: &mut Vec<Step>) -> bool {
    let mut spellings = u8::MAX;
    steps.extend(line.bytes().map(|byte| {
        let (step, spelling) = MEANINGS[usize::from(byte)];
        spellings &= spelling;
        step
    }));
    if spellings == 0 {
        steps.clear();
    }
    spellings != 0
}

/// Reads the part `field` of `line`.
pub(super) fn read(
    line: &str,
    field: Range<usize>,
    family: Family,
    symbols: Option<Symbols>,
    steps: &mut Vec<Step>,
) -> Result<()> {
    let separates = |c: char| {
        is_space(c, symbols)
            || (c == ',' || c == ';' || QUOTES.contains(&c)) && !is_symbol(c, symbols)
    };
    let text = unbracketed(&line[field], symbols);
    let items = text.split(separates).filter(|item| !item.is_empty());
    let is_list = items.clone().nth(1).is_some();
    // A list of zeros is a path only if they are flats.
    let level =
        family.has_flats() && text.contains(separates) && items.clone().all(|item| item == "0");
    let signed =
        symbols.is_none() && (level || items.clone().any(|item| MINUS_ONE.contains(&item)));
    let mut spellings = u8::MAX;
    for item in items {
        if signed {
            steps.push(match item {
                "1" | "+1" => Up,
                "0" => Flat,
                _ if MINUS_ONE.contains(&item) => Down,
                _ => return Err(fault(line, item, "beside -1, a step is 1, 0 or -1")),
            });
            continue;
        }
        for (at, c) in item.char_indices() {
            let (step, spelling) = meaning(c, symbols);
            spellings &= spelling;
            let cause = match spelling {
                0 => unknown(c, symbols),
                _ if spellings == 0 => format!("{c:?} is not spelt like the steps before it"),
                _ if is_list && at > 0 => {
                    "each item of a list is one step, and this is longer".into()
                }
                _ => {
                    steps.push(step);
                    continue;
                }
            };
            return Err(fault(line, &item[at..], &cause));
        }
    }
    Ok(())
}

/// What is inside the brackets of a list, if it has any.
fn unbracketed(text: &str, symbols: Option<Symbols>) -> &str {
    let inside = |open: char, close: char| {
        text.strip_prefix(open)?.strip_suffix(close).filter(|_| !is_symbol(open, symbols))
    };
    let tuple = inside('(', ')')
        .filter(|inside| inside.contains(char::is_alphanumeric) && !inside.contains(['(', ')']));
    inside('[', ']').or(inside('{', '}')).or(tuple).unwrap_or(text)
}

/// A character's entry in [`MEANINGS`], or the like for the user's own symbols.
fn meaning(c: char, symbols: Option<Symbols>) -> (Step, u8) {
    match symbols {
        None => MEANINGS.get(c as usize).copied(),
        Some(symbols) => {
            let mut cases = std::iter::once(c).chain(c.to_uppercase()).chain(c.to_lowercase());
            cases.find_map(|c| symbols.step(c)).map(|step| (step, 1))
        }
    }
    .unwrap_or((Down, 0))
}

fn unknown(c: char, symbols: Option<Symbols>) -> String {
    match c {
        '\0' => "a zero byte is no step (UTF-16 needs a byte-order mark, and binary input --from packed)".into(),
        char::REPLACEMENT_CHARACTER => "the text is not UTF-8 (for binary input, use --from packed)".into(),
        _ if symbols.is_some() => format!("{c:?} is none of the --from-symbols"),
        _ => format!("{c:?} is no step (for other symbols, use --from-symbols; for objects, --from)"),
    }
}

/// The error for `part`, a slice of `line`.
fn fault(line: &str, part: &str, cause: &str) -> Error {
    let before = &line[..part.as_ptr().addr() - line.as_ptr().addr()];
    Error::Input(format!("position {}: {cause}", before.chars().count() + 1))
}
