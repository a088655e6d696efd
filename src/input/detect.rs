//! Finding a file's layout, once, from as few of its first rows as will settle it.

use super::cells::{Separator, Splitter, starts_list};
use super::collection::Survey;
use super::columns::{Column, by_content, by_header};
use super::field::Choice;
use super::grammar::Grammar;
use super::layout::{Layout, Tabular, first_cell, is_name, is_sequence, is_structure};
use super::rows::Rows;
use super::sample::{Row, Sample};
use super::verdict::{Verdict, is_rule};
use crate::error::{Result, reject};
use crate::syntax::Shape;

pub(super) struct Detected {
    pub(super) layout: Layout,
    /// The lines before this one are titles and headers.
    pub(super) first_line: u64,
    /// Whether the first row could have been one of a table, had more rows agreed.
    pub(super) is_doubtful: bool,
}

/// What one row says of the layout.
enum Sign {
    Settles(Layout),
    Column(Column),
    /// It will settle it, but needs the rows after it.
    Pending,
    None,
}

/// Looks ahead in `rows`, but passes only blank lines and comments.
pub(super) fn detect<G: Grammar>(
    rows: &mut Rows,
    grammar: &mut G,
    choice: Option<&Choice>,
) -> Result<Detected> {
    rows.skip_comments(grammar)?;
    rows.peek(|rows| {
        let mut sample = Sample::default();
        while !sample.is_complete {
            sample.grow(rows, grammar)?;
            for at in 0..sample.rows.len() {
                match sign(&sample, at, choice, grammar)? {
                    Sign::Settles(layout) => return Ok(plain(&sample, at, layout, grammar)),
                    Sign::Column(column) => return Ok(table(&sample, at, column, choice)),
                    Sign::Pending => break,
                    Sign::None => {}
                }
            }
        }
        unsettled(&sample, choice, grammar)
    })
}

fn sign(
    sample: &Sample,
    at: usize,
    choice: Option<&Choice>,
    grammar: &mut impl Grammar,
) -> Result<Sign> {
    let row = &sample.rows[at];
    let is_one_cell = Separator::ALL.into_iter().all(|separator| row.cells(separator).len() <= 1);
    if let Some(column) =
        by_header(sample, at, choice, grammar).filter(|_| choice.is_some() || !row.first.is_value())
    {
        return Ok(Sign::Column(column));
    }
    let chosen = match choice {
        Some(Choice::Header(_)) => return Ok(Sign::None),
        Some(Choice::Column(0)) if is_one_cell => None,
        Some(&Choice::Column(index)) => Some(index),
        None => None,
    };
    if chosen.is_none() {
        match sign_of_no_table(sample, at, grammar) {
            Sign::None => {}
            sign => return Ok(sign),
        }
    }
    Ok(match by_content(sample, at, chosen, grammar)? {
        Some(column) => Sign::Column(column),
        // It will be an error, and the user should not have to wait for that.
        None if chosen.is_none() && is_one_cell && is_word_gone_wrong(row) => {
            Sign::Settles(lines(row, grammar))
        }
        None => Sign::None,
    })
}

fn is_word_gone_wrong(row: &Row) -> bool {
    matches!(row.whole, Verdict::Mistyped | Verdict::Number)
        && !is_sequence(&row.text)
        && !is_name(&row.text)
}

fn sign_of_no_table(sample: &Sample, at: usize, grammar: &mut impl Grammar) -> Sign {
    let (row, earlier) = (&sample.rows[at], &sample.rows[..at]);
    let has_tabs = row.text.trim().contains('\t');
    if grammar.shape() == Shape::Word
        && is_structure(&row.text)
        && earlier.last().is_some_and(|row| is_sequence(&row.text) || is_name(&row.text))
    {
        return Sign::Settles(Layout::Structures);
    }
    let starts_with_value =
        row.first == Verdict::Value && first_cell(&row.text, grammar).end < row.text.len();
    if has_tabs && row.whole.is_value() && !starts_with_value {
        return spread_or_shown(sample, at, grammar);
    }
    // Under a header, the first cell is only one of several.
    let is_first = match row.first {
        Verdict::Value => !has_tabs || earlier.is_empty(),
        Verdict::ShortValue => !has_tabs || earlier.is_empty() && grammar.shape() == Shape::Word,
        _ => false,
    };
    if is_first {
        return Sign::Settles(lines(row, grammar));
    }
    if !starts_list(&row.text, grammar.punctuation()) {
        return Sign::None;
    }
    let text: Vec<&str> = sample.rows[at..].iter().map(|row| row.text.as_str()).collect();
    let alone = Survey::of(grammar, &row.text);
    let is_folded = !alone.is_closed;
    let survey = if is_folded { Survey::of(grammar, &text.join("\n")) } else { alone };
    match survey {
        Survey { is_closed: false, .. } if !sample.is_complete => Sign::Pending,
        Survey { holds_values: true, .. } if !row.text.contains("=>") => {
            Sign::Settles(Layout::Collection)
        }
        _ if is_folded || row.is_cut => Sign::Settles(Layout::Lines { indent: None }),
        _ => Sign::None,
    }
}

/// `2⇥1⇥0` is one step a cell, or else one flat and its statistics. A later row may tell.
fn spread_or_shown(sample: &Sample, at: usize, grammar: &impl Grammar) -> Sign {
    let is_shown = |row: &&Row| {
        grammar.shape() == Shape::Word
            && row.first.is_value()
            && first_cell(&row.text, grammar).end < row.text.len()
    };
    match sample.rows[at..].iter().find(|row| !is_shown(row) || !row.whole.is_value()) {
        Some(row) if !is_shown(&row) && row.text.contains('\t') => Sign::Settles(Layout::Spread),
        None if !sample.is_complete => Sign::Pending,
        _ => Sign::Settles(lines(&sample.rows[at], grammar)),
    }
}

fn lines(row: &Row, grammar: &impl Grammar) -> Layout {
    let cell = first_cell(&row.text, grammar);
    let indent = row.text[..cell.start].matches('\t').count();
    Layout::Lines { indent: (cell.end < row.text.len()).then_some(indent) }
}

/// Whether a row may be passed over, given what it has where a value would be.
fn is_title(row: &Row, verdict: Verdict) -> bool {
    verdict == Verdict::Label && row.text.contains(char::is_alphabetic) || is_rule(&row.text)
}

/// The line after the first `titles` rows.
fn line_after(sample: &Sample, titles: usize) -> u64 {
    titles.checked_sub(1).map_or(0, |last| sample.rows[last].number + 1)
}

/// For a layout that row `at` settled, and that is no table.
fn plain(sample: &Sample, at: usize, layout: Layout, grammar: &impl Grammar) -> Detected {
    let earlier = &sample.rows[..at];
    let is_passed = |row: &&Row| {
        is_title(row, row.whole) && is_title(row, row.first)
            || matches!(layout, Layout::Structures)
                && (is_sequence(&row.text) || is_name(&row.text))
    };
    let titles = earlier.iter().take_while(is_passed).count();
    // Whatever follows a header is a value.
    let header = earlier[..titles].iter().rposition(|row| {
        grammar.is_named(&row.text.trim_matches('"').to_lowercase()) && !row.text.ends_with('s')
    });
    let titles = header.map_or(titles, |header| {
        header + 1 + earlier[header + 1..].iter().take_while(|row| is_rule(&row.text)).count()
    });
    Detected { layout, first_line: line_after(sample, titles), is_doubtful: false }
}

fn table(sample: &Sample, at: usize, column: Column, choice: Option<&Choice>) -> Detected {
    let Column { separator, index, header } = column;
    let earlier = &sample.rows[..header.unwrap_or(at)];
    let width = sample.rows[at].cells(separator).len();
    let has_numbers = |row: &Row| {
        row.cells(separator).len() == width
            && row.texts(separator).any(|text| text.parse::<i64>().is_ok())
    };
    let is_passed = |row: &&Row| match row.verdict(separator, index) {
        _ if header.is_none() && has_numbers(row) => false,
        Verdict::Number => header.is_some(),
        verdict => is_title(row, verdict) && !row.whole.is_plausible(),
    };
    let titles = earlier.iter().take_while(is_passed).count();
    let table = Tabular {
        separator,
        splitter: Splitter::new(separator),
        column: index,
        // Words in a header may each be a cell, or not.
        width: (choice.is_none() && (separator != Separator::Space || header != Some(at)))
            .then_some(width),
        header: header.map(|header| sample.rows[header].text.clone()),
    };
    Detected {
        layout: Layout::Table(table.into()),
        first_line: line_after(sample, titles),
        is_doubtful: false,
    }
}

/// With no value in sight, each row is read as it stands, and will say what is wrong.
fn unsettled(sample: &Sample, choice: Option<&Choice>, grammar: &impl Grammar) -> Result<Detected> {
    let layout = Layout::Lines { indent: None };
    let Some(first) = sample.rows.first() else {
        return Ok(Detected { layout, first_line: 0, is_doubtful: false });
    };
    let widest = Separator::ALL.into_iter().rev().max_by_key(|&separator| {
        let width = first.cells(separator).len();
        if separator == Separator::Space { width.min(2) } else { width }
    });
    let separator = widest.unwrap_or(Separator::Tab);
    match choice {
        Some(Choice::Header(name)) => {
            let names: Vec<String> =
                first.texts(separator).take(20).map(|text| format!("{text:.40}")).collect();
            reject!("no column is called {name:?}: line {} has {names:?}", first.number)
        }
        Some(&Choice::Column(index)) => {
            let is_header = first.cells(separator).len() > index
                && is_title(first, first.verdict(separator, index));
            Ok(table(
                sample,
                0,
                Column { separator, index, header: is_header.then_some(0) },
                choice,
            ))
        }
        // A header may have no rows.
        None if sample.rows.len() == 1 && grammar.is_named(&first.text.to_lowercase()) => {
            Ok(Detected { layout, first_line: first.number + 1, is_doubtful: false })
        }
        None => {
            let cells = first.cells(separator);
            let is_doubtful = cells.len() > 1
                && cells.iter().any(|cell| cell.verdict.is_value() && cell.text.len() > 1);
            Ok(Detected { layout, first_line: 0, is_doubtful })
        }
    }
}
