//! Reading a text's values, as they arrive: find the layout, and then cut out and parse each.

use std::io::Read;
use std::ops::{ControlFlow, Range};

use super::cells::{nesting, open_lists};
use super::collection::{Event, Items};
use super::decode::CHUNK;
use super::detect::{Detected, detect};
use super::field::Field;
use super::grammar::Grammar;
use super::layout::Layout;
use super::rows::Rows;
use super::verdict::is_error_cell;
use crate::error::{Error, Result, refuse, reject};
use crate::syntax::Punctuation;

/// Calls `visit` with each value of `input`, or with why it is none. An error from `visit`
/// stops the reading, and gains its line.
pub(super) fn for_each<G: Grammar>(
    input: impl Read,
    grammar: &mut G,
    field: Option<&Field>,
    mut visit: impl FnMut(Result<&G::Value>) -> Result<()>,
) -> Result<()> {
    let mut rows = Rows::new(input)?;
    let Detected { mut layout, first_line, mut is_doubtful } =
        detect(&mut rows, grammar, field.map(|field| &field.0))?;
    while rows.lines.number() + 1 < first_line && rows.advance::<G>()? {}
    if matches!(layout, Layout::Collection) {
        return for_each_item(rows, grammar, visit);
    }
    let may_be_bare = matches!(layout, Layout::Lines { .. });
    let mut record = String::new();
    while rows.advance::<G>()? {
        let number = rows.lines.number();
        let at_line = |error: Error| error.at(format_args!("line {number}"));
        if may_be_bare && grammar.parse_bare(rows.lines.bytes()) {
            visit(Ok(grammar.value())).map_err(at_line)?;
            rows.lines.take_alike(|line| match grammar.parse_bare(line) {
                true => visit(Ok(grammar.value())).map(|()| true),
                false => Ok(false),
            })?;
            continue;
        }
        record.clear();
        record.push_str(&rows.lines.text());
        if rows.is_skipped(&record, grammar)? {
            continue;
        }
        complete::<G>(&mut record, &mut rows, &mut layout, grammar.punctuation())
            .map_err(at_line)?;
        let Some(value) = layout.cut(&record, grammar).transpose() else { continue };
        let outcome = match value.and_then(|value| parse(grammar, &record, value)) {
            Err(Error::Input(cause)) if std::mem::take(&mut is_doubtful) => {
                Err(Error::Input(format!("{cause} (to read a column of a table, use --field)")))
            }
            outcome => outcome,
        };
        visit(outcome).map_err(at_line)?;
    }
    Ok(())
}

/// Reads the part `value` of `line`.
pub(super) fn parse<'a, G: Grammar>(
    grammar: &'a mut G,
    line: &str,
    value: Range<usize>,
) -> Result<&'a G::Value> {
    let text = &line[value.clone()];
    match grammar.parse(line, value) {
        Ok(()) => Ok(grammar.value()),
        Err(_) if is_error_cell(text) => {
            reject!(
                "{text:.20} is a spreadsheet's error cell: mend its formula, or widen its column"
            )
        }
        Err(error) => Err(error),
    }
}

/// Adds to `record` the lines that it goes on in: those of a quoted cell, or of an open list.
fn complete<G: Grammar>(
    record: &mut String,
    rows: &mut Rows,
    layout: &mut Layout,
    punctuation: Punctuation,
) -> Result<()> {
    let extend = |record: &mut String, rows: &mut Rows| {
        let (longest, limit) = G::LONGEST;
        if record.len() > longest {
            refuse!("it goes on for over {longest} bytes, so its size is past {limit}");
        }
        let found = rows.advance::<G>()?;
        if found {
            record.push(' ');
            record.push_str(&rows.lines.text());
        }
        Ok(found)
    };
    match layout {
        Layout::Table(table) if record.contains('"') => {
            while !table.splitter.split(record, punctuation) {
                // Only a line with a quote can close the cell.
                loop {
                    if !extend(record, rows)? {
                        reject!("a quote is never closed");
                    }
                    if rows.lines.bytes().contains(&b'"') {
                        break;
                    }
                }
            }
        }
        Layout::Lines { .. }
            if open_lists(
                record.trim_start().split('\t').next().unwrap_or_default(),
                punctuation,
            ) > 0 =>
        {
            let has_tuples = record.trim_start().starts_with('(');
            let (mut depth, mut start) = (0, 0);
            loop {
                let end =
                    punctuation.comment(&record[start..]).map_or(record.len(), |at| start + at);
                let line = record[start..end].replace('\t', " ");
                record.replace_range(start.., line.trim_end());
                (depth, start) = (depth + nesting(&line, has_tuples, punctuation), record.len());
                // A list that lacks its end must not swallow the next, which is not indented.
                let goes_on = |rows: &mut Rows| {
                    Ok(rows.lines.advance(CHUNK)?
                        && rows
                            .lines
                            .text()
                            .starts_with(|c: char| c.is_whitespace() || punctuation.nesting(c) < 0))
                };
                if depth <= 0
                    || !(record.ends_with([',', '[', '(', '{']) || rows.peek(goes_on)?)
                    || !extend(record, rows)?
                {
                    break;
                }
            }
        }
        _ => {}
    }
    Ok(())
}

fn for_each_item<G: Grammar>(
    mut rows: Rows,
    grammar: &mut G,
    mut visit: impl FnMut(Result<&G::Value>) -> Result<()>,
) -> Result<()> {
    let (letters, lines) = (grammar.letters().to_vec(), &mut rows.lines);
    let (mut items, mut count) = (Items::default(), 0u64);
    // A comment may come first.
    let _ = items.feed(" ".chars(), Punctuation::default(), |_| ControlFlow::<()>::Continue(()));
    while lines.advance(CHUNK)? {
        let (text, number) = (lines.text(), lines.number());
        let text = text.chars().chain((!lines.is_cut()).then_some('\n'));
        let flow = items.feed(text, Punctuation::without(&letters), |event| {
            let outcome = match event {
                Event::End => Ok(()),
                Event::Stray(c) => {
                    Err(Error::Input(format!("line {number}: expected a list, found {c:?}")))
                }
                Event::Item(item) => {
                    count += 1;
                    let value = grammar.punctuation().trim(item, 0..item.len());
                    visit(parse(grammar, item, value))
                        .map_err(|error| error.at(format_args!("line {number}, item {count}")))
                }
            };
            outcome.map_or_else(ControlFlow::Break, ControlFlow::Continue)
        });
        if let ControlFlow::Break(error) = flow {
            return Err(error);
        }
        let (longest, limit) = G::LONGEST;
        if items.held() > longest {
            refuse!("line {number}: an item has over {longest} bytes, so its size is past {limit}");
        }
    }
    if items.is_open() {
        reject!("line {}: the input ends before its list does", lines.number());
    }
    Ok(())
}
