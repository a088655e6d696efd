//! Where a file keeps its values, and cutting one out of a line.

use std::ops::Range;

use super::cells::{Separator, Splitter};
use super::grammar::Grammar;
use super::verdict::is_rule;
use super::word;
use crate::error::{Result, reject};
use crate::syntax::{Punctuation, Shape};

pub(super) enum Layout {
    /// A value starts each line, and what follows it after a tab is ignored. If the first
    /// line has such a tab, `indent` is the most tabs that may come before a value.
    Lines { indent: Option<usize> },
    /// A value takes the whole line, tabs and all: one step or entry a cell.
    Spread,
    /// A value is one cell of each row.
    Table(Box<Tabular>),
    /// As RNA folding programs write: a name, a sequence, and a structure with its energy.
    Structures,
    /// The values are the items of a list.
    Collection,
}

pub(super) struct Tabular {
    pub(super) separator: Separator,
    pub(super) splitter: Splitter,
    pub(super) column: usize,
    /// How many cells a row should have, unless the user chose the column.
    pub(super) width: Option<usize>,
    /// Joined files repeat it.
    pub(super) header: Option<String>,
}

impl Layout {
    /// The part of `line` that holds its value, unless the layout gives the line none.
    pub(super) fn cut(
        &mut self,
        line: &str,
        grammar: &impl Grammar,
    ) -> Result<Option<Range<usize>>> {
        let punctuation = grammar.punctuation();
        let cell = match self {
            _ if is_blank(line, punctuation) => 0..0,
            Self::Lines { indent } => {
                let cell = first_cell(line, grammar);
                if indent.is_some_and(|most| line[..cell.start].matches('\t').count() > most) {
                    reject!("the cell that should hold the value is empty");
                }
                cell
            }
            Self::Spread | Self::Collection => 0..line.len(),
            Self::Table(table) => return table.cut(line, grammar),
            Self::Structures if is_sequence(line) || is_name(line) => return Ok(None),
            Self::Structures => first_word(line),
        };
        Ok(Some(punctuation.trim(line, cell)))
    }
}

impl Tabular {
    fn cut(&mut self, row: &str, grammar: &impl Grammar) -> Result<Option<Range<usize>>> {
        let (punctuation, column) = (grammar.punctuation(), self.column);
        let is_header = self.header.as_deref() == Some(row.trim_start_matches('\u{feff}'));
        // FindStat closes its values with notes.
        let is_note = self.separator == Separator::Arrow
            && !row.contains("=>")
            && row.starts_with(char::is_alphabetic)
            && row.contains(':');
        if is_header || is_note || is_rule(row) {
            return Ok(None);
        }
        // The empty word, as `--show` writes it and as the OEIS does.
        let is_empty_word = match (self.separator, column) {
            (Separator::Tab, 0) => is_shown_empty_word(row),
            (Separator::Space, 1) => row.trim() == "0 0",
            _ => false,
        };
        if is_empty_word && grammar.shape().is_word() {
            return Ok(Some(0..0));
        }
        self.splitter.split(row, punctuation);
        let cells = &self.splitter.cells;
        let Some(cell) = cells.get(column) else {
            reject!("the row has no column {}", column + 1);
        };
        let value = punctuation.trim(row, cell.clone());
        if value.is_empty() {
            reject!("the cell in column {} is empty", column + 1);
        }
        // A stray separator may have cut the value short, or moved another into its place.
        let is_filled = |cell: &Range<usize>| !punctuation.trim(row, cell.clone()).is_empty();
        let filled = cells.iter().rposition(is_filled).map_or(0, |last| last + 1);
        let is_prose = |cell: &Range<usize>| {
            row[cell.clone()].trim_start().starts_with(|c: char| {
                c.is_alphabetic() && word::meaning(c, grammar.letters()).1 == 0
            })
        };
        if let Some(width) = self.width.filter(|&width| filled > width)
            && !cells.get(column + 1).is_some_and(is_prose)
        {
            reject!(
                "the row has {filled} cells, and the first has {width} (to read column {0} anyway, \
                 use --field {0})",
                column + 1
            );
        }
        Ok(Some(value))
    }
}

/// Whether a line has nothing, or is an empty row of a spreadsheet.
pub(super) fn is_blank(line: &str, punctuation: Punctuation) -> bool {
    line.chars().all(|c| punctuation.separates(c))
}

/// What comes before the first tab after any indentation, unless that is only one step.
pub(super) fn first_cell(line: &str, grammar: &impl Grammar) -> Range<usize> {
    if is_shown_empty_word(line) && grammar.shape().is_word() {
        return 0..0;
    }
    let start = line.len() - line.trim_start_matches(|c| grammar.punctuation().is_space(c)).len();
    match line[start..].find('\t') {
        Some(tab) if !has_one_entry_a_cell(&line[start..], grammar) => start..start + tab,
        _ => start..line.len(),
    }
}

/// The empty word with `--show` is nothing, and then a tab and a 0 for each column.
fn is_shown_empty_word(line: &str) -> bool {
    line.strip_prefix('\t').is_some_and(|shown| shown.split('\t').all(|value| value == "0"))
}

/// The only word of one step is a flat, and all that `--show` adds to it are 0s and 1s.
fn has_one_entry_a_cell(line: &str, grammar: &impl Grammar) -> bool {
    let entries = || {
        let cells =
            line.split('\t').map(|cell| &cell[grammar.punctuation().trim(cell, 0..cell.len())]);
        cells.filter(|cell| !cell.is_empty())
    };
    let is_single = |entry: &str| entry.chars().nth(1).is_none();
    let spelling =
        |entry: &str| entry.chars().next().map_or(0, |c| word::meaning(c, grammar.letters()).1);
    let is_step =
        |entry: &&str| entries().next().is_some_and(|first| spelling(first) & spelling(entry) != 0);
    let rest = || entries().skip(1);
    match grammar.shape() {
        Shape::Number => false,
        Shape::Word => {
            entries().all(is_single)
                && rest().any(|entry| !matches!(entry, "0" | "1"))
                && 2 * rest().filter(is_step).count() >= rest().count()
        }
        Shape::Brackets | Shape::List(_) | Shape::Tree => entries().next().is_some_and(is_single),
    }
}

fn first_word(line: &str) -> Range<usize> {
    let start = line.len() - line.trim_start().len();
    start..start + line[start..].find(char::is_whitespace).unwrap_or(line.len() - start)
}

/// Whether a line starts with nucleotides. Of IUPAC's codes, those that are steps only go with others.
pub(super) fn is_sequence(line: &str) -> bool {
    let word = &line[first_word(line)];
    let is_base = |c: char| "ACGTU".contains(c.to_ascii_uppercase());
    let is_code = |c: char| "NRYKMSWBVDHX".contains(c.to_ascii_uppercase());
    word.contains(is_base)
        && word.chars().all(|c| is_base(c) || is_code(c))
        && !(word.contains(['D', 'd']) && word.chars().all(|c| "UDHudh".contains(c)))
}

/// Whether a line names a sequence, as in FASTA.
pub(super) fn is_name(line: &str) -> bool {
    line.strip_prefix('>').is_some_and(|name| !is_structure(name))
}

/// Whether a line starts with dots and brackets.
pub(super) fn is_structure(line: &str) -> bool {
    let word = &line[first_word(line)];
    word.len() > 1 && word.chars().all(|c| "().".contains(c))
}
