//! Cutting a line into cells.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::syntax::Punctuation;

/// What parts the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    Tab,
    /// FindStat's `=>`.
    Arrow,
    Semicolon,
    Comma,
    Bar,
    /// Any run of spaces.
    Space,
}

impl Separator {
    /// From the least likely to stand inside a cell to the most.
    pub(super) const ALL: [Self; 6] =
        [Self::Tab, Self::Arrow, Self::Semicolon, Self::Comma, Self::Bar, Self::Space];

    pub(super) fn text(self) -> &'static str {
        ["\t", "=>", ";", ",", "|", " "][self as usize]
    }
}

/// The most cells of a row to look at. A spreadsheet has no more.
const MOST_CELLS: usize = 16_384;

/// Cuts rows at one separator, except inside quotes or the brackets of a list.
pub(super) struct Splitter {
    separator: Separator,
    csv: csv_core::Reader,
    /// How many lists the last cell leaves open.
    depth: isize,
    /// Each cell of the last row, with any quotes.
    pub(super) cells: Vec<Range<usize>>,
}

impl Splitter {
    pub(super) fn new(separator: Separator) -> Self {
        let csv = ReaderBuilder::new().delimiter(separator.text().as_bytes()[0]).build();
        Self { separator, csv, depth: 0, cells: Vec::new() }
    }

    /// Cuts `row`, and says whether it is whole: it is not if it ends inside quotes.
    pub(super) fn split(&mut self, row: &str, punctuation: Punctuation) -> bool {
        self.cells.clear();
        self.depth = 0;
        let row = &row[..punctuation
            .comment(row)
            .filter(|&at| !row[..at].contains('"'))
            .unwrap_or(row.len())];
        if self.separator == Separator::Arrow {
            let arrow = row.find("=>");
            self.cells.push(0..arrow.unwrap_or(row.len()));
            self.cells.extend(arrow.map(|arrow| arrow + 2..row.len()));
            return true;
        }
        self.csv.reset();
        // The unquoted text is not needed: to a value, quotes are only padding.
        let mut unquoted = [0; 256];
        let (mut start, mut at) = (0, 0);
        while at < row.len() && self.cells.len() < MOST_CELLS {
            if at == start && self.separator != Separator::Space {
                // Quotes count after `, ` too.
                at = row.len() - row[at..].trim_start_matches(' ').len();
                if at == row.len() {
                    break;
                }
            }
            let (outcome, read, _) = self.csv.read_field(&row.as_bytes()[at..], &mut unquoted);
            at += read;
            if matches!(outcome, ReadFieldResult::Field { .. }) {
                self.add(row, start..at - 1, punctuation);
                start = at;
            }
        }
        self.add(row, start..row.len(), punctuation);
        let line_end = self.csv.read_field(b"\n", &mut unquoted).0;
        self.cells.len() >= MOST_CELLS
            || line_end != ReadFieldResult::InputEmpty
            || !row[start..].contains('"')
    }

    /// Adds a cell, or joins it to a list that the last one left open.
    fn add(&mut self, row: &str, cell: Range<usize>, punctuation: Punctuation) {
        let text = &row[cell.clone()];
        match self.cells.last_mut() {
            Some(last) if self.depth > 0 => {
                last.end = cell.end;
                self.depth +=
                    nesting(text, row[last.start..].trim_start().starts_with('('), punctuation);
            }
            _ if text.is_empty() && self.separator == Separator::Space => {}
            _ => {
                self.depth = open_lists(text, punctuation);
                self.cells.push(cell);
            }
        }
    }
}

/// Whether `text` starts with a list. Parentheses count only before an item or a list.
pub(super) fn starts_list(text: &str, punctuation: Punctuation) -> bool {
    let mut characters = text.trim_start().chars();
    match characters.next().filter(|&c| punctuation.closer(c).is_some()) {
        Some('(') => characters
            .find(|&c| c != '(')
            .is_some_and(|c| c.is_alphanumeric() || "[{+-−".contains(c) || punctuation.is_quote(c)),
        opener => opener.is_some(),
    }
}

/// How many more lists `text` opens than it closes. Parentheses count only if they come
/// first, since they may be steps.
pub(super) fn nesting(text: &str, has_tuples: bool, punctuation: Punctuation) -> isize {
    text.chars()
        .filter(|&c| has_tuples || c != '(' && c != ')')
        .map(|c| punctuation.nesting(c))
        .sum()
}

/// How many lists a cell leaves open, if it starts with one.
pub(super) fn open_lists(text: &str, punctuation: Punctuation) -> isize {
    match starts_list(text, punctuation) {
        true => nesting(text, text.trim_start().starts_with('('), punctuation),
        false => 0,
    }
}
