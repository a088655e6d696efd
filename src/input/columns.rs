//! Finding which column of a table holds the values.

use super::cells::Separator;
use super::field::Choice;
use super::grammar::Grammar;
use super::sample::{Cell, Row, Sample};
use super::verdict::{Verdict, is_one_step_off, is_rule};
use crate::error::{Result, reject};
use crate::syntax::Shape;

/// A column, and the row of the sample that is its header.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub(super) separator: Separator,
    pub(super) index: usize,
    pub(super) header: Option<usize>,
}

/// The column that a cell of row `at` names: with the user's `choice`, or else with the
/// grammar's own word for its values.
pub(super) fn by_header(
    sample: &Sample,
    at: usize,
    choice: Option<&Choice>,
    grammar: &impl Grammar,
) -> Option<Column> {
    let row = &sample.rows[at];
    let names = |text: &str| match choice {
        Some(Choice::Header(name)) => text.to_lowercase() == name.to_lowercase(),
        Some(Choice::Column(_)) => false,
        None => grammar.is_named(&text.to_lowercase()),
    };
    Separator::ALL.into_iter().find_map(|separator| {
        let width = row.cells(separator).len();
        let mut named = row.texts(separator).enumerate().filter(|(_, text)| names(text));
        let (index, _) = named.next()?;
        if choice.is_none() && (width == 1 || named.next().is_some()) {
            return None;
        }
        if separator != Separator::Space || width == 1 {
            return Some(Column { separator, index, header: Some(at) });
        }
        // These may be the words of a title. R and pandas give the rows' labels no header.
        let next = sample.rows[at + 1..].iter().find(|row| !is_rule(&row.text))?;
        let index = index + usize::from(next.cells(separator).len() == width + 1);
        let fits =
            next.cells(separator).len() >= width && next.verdict(separator, index).is_plausible();
        (fits || choice.is_some()).then_some(Column { separator, index, header: Some(at) })
    })
}

/// The column in which row `at` and those after it have values, once that is sure.
pub(super) fn by_content(
    sample: &Sample,
    at: usize,
    chosen: Option<usize>,
    grammar: &mut impl Grammar,
) -> Result<Option<Column>> {
    let row = &sample.rows[at];
    let has = |separator: Separator, test: fn(Verdict) -> bool| {
        let cells = row.cells(separator);
        match chosen {
            Some(index) => cells.len() > 1 && test(row.verdict(separator, index)),
            None => cells.len() > 1 && cells.iter().any(|cell| test(cell.verdict)),
        }
    };
    let tests: [fn(Verdict) -> bool; 3] =
        [|verdict| verdict == Verdict::Value, Verdict::is_value, Verdict::is_plausible];
    let separator = tests
        .into_iter()
        .find_map(|test| Separator::ALL.into_iter().find(|&separator| has(separator, test)));
    let Some(separator) = separator else { return Ok(None) };
    let header = (0..at).rfind(|&earlier| is_header(&sample.rows[earlier], row, separator));
    // FindStat's key comes first, as does the `path` of `--header`, whatever its format.
    let is_own = header.is_some_and(|header| sample.rows[header].text.starts_with("path\t"));
    let is_first =
        separator == Separator::Arrow || is_own && row.verdict(separator, 0).is_plausible();
    let chosen = chosen.or(is_first.then_some(0));
    // pandas leaves the header of its index empty.
    let is_index = |index: usize| {
        index == 0
            && header.is_some_and(|header| sample.rows[header].texts(separator).next() == Some(""))
    };
    let mut live: Vec<usize> = (0..row.cells(separator).len())
        .filter(|&index| chosen.map_or(!is_index(index), |chosen| index == chosen))
        .filter(|&index| row.verdict(separator, index).is_plausible())
        .collect();

    // A header, or the user, vouches for a column as a second row does.
    let is_vouched = header.is_some() || chosen.is_some() && separator != Separator::Space;
    let column = |index: usize| Some(Column { separator, index, header });
    let mut agreeing: Vec<&Row> = Vec::new();
    let is_sure = |agreeing: &[&Row], index: usize| {
        is_vouched
            || chosen.is_some()
            || agreeing.iter().any(|row| {
                matches!(row.verdict(separator, index), Verdict::Value | Verdict::Mistyped)
            })
    };
    for next in &sample.rows[at..] {
        let fits = |&index: &usize| {
            next.cells(separator).len() > 1 && next.verdict(separator, index).is_plausible()
        };
        if !live.iter().any(fits) {
            // After two rows this is a bad one, but after one that was a title.
            match agreeing.len() + usize::from(is_vouched) {
                ..=1 => return Ok(None),
                _ => continue,
            }
        }
        live.retain(fits);
        agreeing.push(next);
        let values = |index: usize| {
            agreeing.iter().filter(|row| row.verdict(separator, index).is_value()).count()
        };
        if agreeing.len() > 1 && live.iter().any(|&index| values(index) == agreeing.len()) {
            live.retain(|&index| values(index) > 0);
        }
        if let [index] = live[..]
            && (is_vouched || agreeing.len() > 1)
            && is_sure(&agreeing, index)
        {
            return Ok(column(index));
        }
    }
    if !sample.is_complete || !live.iter().any(|&index| is_sure(&agreeing, index)) {
        return Ok(None);
    }
    match live[..] {
        [index] if chosen.is_some() || !could_be_one_word(row, separator, grammar) => {
            Ok(column(index))
        }
        [first, second, ..] if !could_be_one_list(row, separator, grammar) => reject!(
            "line {}: columns {} and {} could both be meant (choose one with --field){}",
            row.number,
            first + 1,
            second + 1,
            if agreeing.len() == 1 { "; to read them all, put the line in [ ]" } else { "" }
        ),
        _ => Ok(None),
    }
}

/// A header has a label for each cell of `row`. pandas calls a column with no name `0`.
fn is_header(header: &Row, row: &Row, separator: Separator) -> bool {
    let (cells, width) = (header.cells(separator), row.cells(separator).len());
    let is_label = |text: &str| {
        text.is_empty() || text.contains(char::is_alphabetic) && text.parse::<f64>().is_err()
    };
    // What stands over a value must not be a mistyped one.
    let fits = |(above, below): (&Cell, &Cell)| {
        !above.verdict.is_value()
            && (above.verdict != Verdict::Mistyped || !below.verdict.is_value())
    };
    cells.len() == width
        && !is_rule(&header.text)
        && (header.texts(separator).all(is_label)
            && cells.iter().zip(row.cells(separator)).all(fits)
            || header.texts(separator).eq(["", "0"]))
}

fn could_be_one_word(row: &Row, separator: Separator, grammar: &mut impl Grammar) -> bool {
    row.text.find(separator.text()).is_some_and(|at| is_one_step_off(grammar, &row.text, at))
}

/// A long object with a wrong entry has many that pass for values in one-line notation.
fn could_be_one_list(row: &Row, separator: Separator, grammar: &impl Grammar) -> bool {
    matches!(grammar.shape(), Shape::List(_)) && row.cells(separator).len() > 100
}
