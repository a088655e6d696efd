//! The first rows of a file, each cut in every way that its layout might be.

use std::ops::Range;

use super::cells::{Separator, Splitter, starts_list};
use super::decode::CHUNK;
use super::grammar::Grammar;
use super::layout::first_cell;
use super::rows::Rows;
use super::verdict::Verdict;
use crate::error::Result;
use crate::syntax::Shape;

/// A layout must show itself within this many rows, and this many bytes after the first.
const MOST_ROWS: usize = 200;
const MOST_BYTES: u64 = 1 << 20;

pub(super) struct Cell {
    /// Without its quotes and spaces.
    pub(super) text: Range<usize>,
    pub(super) verdict: Verdict,
}

pub(super) struct Row {
    pub(super) number: u64,
    pub(super) text: String,
    /// Whether `text` is only the start of a long list.
    pub(super) is_cut: bool,
    /// The line as a whole, and up to its first tab.
    pub(super) whole: Verdict,
    pub(super) first: Verdict,
    /// By [`Separator`].
    splits: [Vec<Cell>; Separator::ALL.len()],
}

impl Row {
    pub(super) fn cells(&self, separator: Separator) -> &[Cell] {
        &self.splits[separator as usize]
    }

    /// The verdict on a cell, which is a label if the row is too short to have it.
    pub(super) fn verdict(&self, separator: Separator, column: usize) -> Verdict {
        self.cells(separator).get(column).map_or(Verdict::Label, |cell| cell.verdict)
    }

    pub(super) fn texts(&self, separator: Separator) -> impl Iterator<Item = &str> {
        self.cells(separator).iter().map(|cell| &self.text[cell.text.clone()])
    }
}

#[derive(Default)]
pub(super) struct Sample {
    pub(super) rows: Vec<Row>,
    /// Whether no more rows will come.
    pub(super) is_complete: bool,
    /// Where the first row ends.
    start: Option<u64>,
}

impl Sample {
    /// Adds the next row, or finds that the sample is complete.
    pub(super) fn grow<G: Grammar>(&mut self, rows: &mut Rows, grammar: &mut G) -> Result<()> {
        loop {
            let offset = rows.lines.offset();
            if self.rows.len() == MOST_ROWS
                || self.start.is_some_and(|start| offset - start > MOST_BYTES)
            {
                break;
            }
            // A list of values may be longer than any line that could be held.
            let list = rows.peek(|rows| {
                let is_long = rows.lines.advance(CHUNK)? && rows.lines.is_cut();
                let is_list = is_long && starts_list(&rows.lines.text(), grammar.punctuation());
                Ok(is_list.then(|| (rows.lines.number(), rows.lines.text().into_owned())))
            })?;
            if let Some((number, text)) = list {
                let (whole, first, splits) =
                    (Verdict::Mistyped, Verdict::Mistyped, Default::default());
                self.rows.push(Row { number, text, is_cut: true, whole, first, splits });
                break;
            }
            if !rows.advance::<G>()? {
                break;
            }
            let (number, text) = (rows.lines.number(), rows.lines.text().into_owned());
            if !rows.is_skipped(&text, grammar)? {
                let mut row = judged(number, text, grammar);
                if !row.first.is_value() && is_inside_quotes(&row.text, grammar) {
                    row = judged(number, with_rest_of_cell::<G>(row.text, rows)?, grammar);
                }
                self.rows.push(row);
                self.start.get_or_insert(rows.lines.offset());
                return Ok(());
            }
        }
        self.is_complete = true;
        Ok(())
    }
}

fn is_inside_quotes(text: &str, grammar: &impl Grammar) -> bool {
    let is_open = |separator: Separator| {
        text.contains(separator.text())
            && !Splitter::new(separator).split(text, grammar.punctuation())
    };
    text.matches('"').count() % 2 == 1
        && [Separator::Tab, Separator::Semicolon, Separator::Comma].into_iter().any(is_open)
}

/// Adds the lines up to the one that closes a quoted cell.
fn with_rest_of_cell<G: Grammar>(mut text: String, rows: &mut Rows) -> Result<String> {
    let mut is_open = true;
    while is_open && (text.len() as u64) < MOST_BYTES && rows.advance::<G>()? {
        let line = rows.lines.text();
        is_open = line.matches('"').count().is_multiple_of(2);
        text = text + " " + &line;
    }
    Ok(text)
}

fn judged(number: u64, text: String, grammar: &mut impl Grammar) -> Row {
    let whole = Verdict::of(grammar, &text, 0..text.len());
    let first = match first_cell(&text, grammar) {
        cell if cell.is_empty() => Verdict::Value,
        cell if cell == (0..text.len()) => whole,
        cell => Verdict::of(grammar, &text, cell),
    };
    let splits = Separator::ALL.map(|separator| {
        let mark = separator.text();
        let is_within_words = separator == Separator::Space && grammar.shape() == Shape::Brackets;
        if is_within_words
            || !text.contains(mark)
            || mark.contains(|c| grammar.punctuation().is_letter(c))
        {
            return vec![Cell {
                text: grammar.punctuation().trim(&text, 0..text.len()),
                verdict: whole,
            }];
        }
        let mut splitter = Splitter::new(separator);
        splitter.split(&text, grammar.punctuation());
        let judge = |cell: Range<usize>| {
            let value = grammar.punctuation().trim(&text, cell.clone());
            match Verdict::of(grammar, &text, cell) {
                Verdict::Mistyped if is_short_header(&text[value.clone()]) => {
                    Cell { text: value, verdict: Verdict::Label }
                }
                verdict => Cell { text: value, verdict },
            }
        };
        splitter.cells.into_iter().map(judge).collect()
    });
    Row { number, text, is_cut: false, whole, first, splits }
}

/// Alone on a line, these could be mistyped values. Among other cells they are names, or steps.
fn is_short_header(text: &str) -> bool {
    text.eq_ignore_ascii_case("id") || text.len() == 1
}
