//! Lists, as JSON, Python, NumPy and SageMath print them, and as people type them.
//!
//! Any of `[]`, `()` and `{}` encloses a list, and a flat one needs none. Commas,
//! semicolons or spaces part its items, which may be quoted. It is read token by token,
//! because a general parser would build, and drop, a tree a million deep by recursion.

use std::ops::Range;

use dashu_int::UBig;

use super::{Decimal, Punctuation, natural};
use crate::error::{Error, Result, refuse};
use crate::limits::{self, Limit, MAX_SIZE};

/// No value within the size limit has more items than this, or more lists.
const MOST_TOKENS: usize = 2 * MAX_SIZE + 2;

#[derive(Clone)]
pub(crate) struct Tokens<'a> {
    /// The line up to the end of the value, so that positions are the line's.
    text: &'a str,
    at: usize,
    punctuation: Punctuation<'a>,
    /// The bracket that each open list waits for.
    closers: Vec<char>,
    items: usize,
    lists: usize,
    size: Option<usize>,
}

impl<'a> Tokens<'a> {
    /// Reads the part `value` of `line`.
    pub(crate) fn new(line: &'a str, value: Range<usize>, punctuation: Punctuation<'a>) -> Self {
        let (text, at) = (
            &line[..value.end
                + usize::from(line[value.end..].starts_with(',') && punctuation.is_comma(','))],
            value.start,
        );
        Self { text, at, punctuation, closers: Vec::new(), items: 0, lists: 0, size: None }
    }

    /// Tells whoever reads them the size of the path, which some objects do not show.
    pub(crate) fn of_size(self, size: Option<usize>) -> Self {
        Self { size, ..self }
    }

    pub(crate) fn size(&self) -> Option<usize> {
        self.size
    }

    /// The text from the next token on.
    #[inline]
    fn rest(&self) -> &'a str {
        self.text[self.at..].trim_start_matches(|c| self.punctuation.separates(c))
    }

    /// The error for `part`, a slice of the line, with its position in characters from 1.
    pub(crate) fn fault(&self, part: &str, cause: impl std::fmt::Display) -> Error {
        let before = &self.text[..part.as_ptr().addr() - self.text.as_ptr().addr()];
        Error::Input(format!("position {}: {cause}", before.chars().count() + 1))
    }

    /// The error for what comes next, which is not what it should be.
    pub(crate) fn expected(&self, what: &str) -> Error {
        let rest = self.text[self.at..].trim_start();
        let rest =
            if rest.starts_with(',') && !what.starts_with("']'") { self.rest() } else { rest };
        let found = rest.chars().next().map_or("the end".into(), |c| format!("{c:?}"));
        self.fault(rest, format_args!("expected {what}, found {found}"))
    }

    /// Whether a list comes next.
    pub(crate) fn is_at_list(&self) -> bool {
        self.rest().starts_with(|c| self.punctuation.closer(c).is_some())
    }

    /// Whether a list of lists comes next.
    pub(crate) fn is_at_lists(&self) -> bool {
        let mut ahead = self.clone();
        ahead.open().is_ok_and(|opened| opened) && ahead.is_at_list()
    }

    /// Enters a list, if one comes next.
    #[inline]
    pub(crate) fn open(&mut self) -> Result<bool> {
        let rest = self.rest();
        let Some(closer) = rest.chars().next().and_then(|c| self.punctuation.closer(c)) else {
            return Ok(false);
        };
        self.closers.push(closer);
        self.at = self.text.len() - rest.len() + 1;
        count(&mut self.lists).map(|()| true)
    }

    /// Leaves the innermost list, if it ends here. Outside any, that is at the end of the text.
    #[inline]
    pub(crate) fn close(&mut self) -> bool {
        let rest = self.rest();
        let closes = rest.chars().next() == self.closers.last().copied();
        if closes {
            self.at = self.text.len() - rest.len() + usize::from(self.closers.pop().is_some());
        }
        closes
    }

    /// Takes the next item, unless a bracket or the end comes first.
    #[inline]
    pub(crate) fn item(&mut self) -> Result<Option<&'a str>> {
        let (rest, punctuation) = (self.rest(), self.punctuation);
        let length = rest.find(|c| punctuation.separates(c) || punctuation.nesting(c) != 0);
        let item = &rest[..length.unwrap_or(rest.len())];
        if item.is_empty() {
            return Ok(None);
        }
        self.at = self.text.len() - rest.len() + item.len();
        count(&mut self.items).map(|()| Some(item))
    }

    /// What `read` reads, if that leaves nothing.
    pub(crate) fn whole<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let value = read(self)?;
        if self.rest().is_empty() { Ok(value) } else { Err(self.expected("the end")) }
    }

    /// A list of what `read` reads. Only the outermost may lack its brackets.
    pub(crate) fn list<T>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if !self.open()? && !self.closers.is_empty() {
            return Err(self.expected("'['"));
        }
        let mut items = Vec::new();
        while !self.close() {
            if let (Some(closer), "") = (self.closers.last(), self.rest()) {
                return Err(self.expected(&format!("{closer:?}")));
            }
            items.push(read(self)?);
        }
        Ok(items)
    }

    /// A list of lists, each of which `read` reads.
    pub(crate) fn lists<T>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if self.is_at_list() { self.list(read) } else { Err(self.expected("'['")) }
    }

    /// An integer. It is small enough that sums of a few cannot overflow.
    fn number(&mut self) -> Result<i64> {
        let gap = &self.text[self.at..self.text.len() - self.rest().len()];
        if let Some((second, _)) = gap.match_indices([',', ';']).nth(1) {
            return Err(self.fault(&gap[second..], "an entry is missing"));
        }
        let Some(item) = self.item()? else { return Err(self.expected("an integer")) };
        match Self::integer(item) {
            Some(value) => Ok(value),
            None if item.bytes().all(|byte| byte.is_ascii_digit()) => {
                Err(self.fault(item, "the number is too large"))
            }
            None => {
                Err(self
                    .fault(item, format_args!("expected an integer, found {:?}", shortened(item))))
            }
        }
    }

    /// The value of an item such as `+1`, `1.0` or, with a typeset minus, `−1`.
    pub(crate) fn integer(item: &str) -> Option<i64> {
        let (sign, digits) = match item.strip_prefix(['-', '−', '–']) {
            Some(digits) => (-1, digits),
            None => (1, item.strip_prefix('+').unwrap_or(item)),
        };
        let Decimal::Whole(digits) = Decimal::of(digits) else { return None };
        Some(sign * i64::from(digits.parse::<i32>().ok()?))
    }

    /// A list of integers. In one-line notation, as in `24315`, each is one digit.
    pub(crate) fn numbers(&mut self) -> Result<Vec<i64>> {
        let rest = self.rest().trim_end_matches(',');
        if self.closers.is_empty() && rest.bytes().all(|byte| byte.is_ascii_digit()) {
            limits::PATH.check(rest.len() / 2)?;
            self.at = self.text.len();
            return Ok(rest.bytes().map(|digit| i64::from(digit - b'0')).collect());
        }
        self.list(Self::number)
    }

    /// A whole number of any size. Its digits are not read if they are too many for `limit`.
    pub(crate) fn natural(&mut self, limit: Limit) -> Result<UBig> {
        let Some(item) = self.item()? else { return Err(self.expected("a whole number")) };
        // A digit holds over 3 bits, and a unit of size takes 2.
        limit.check(3 * item.len() / 2)?;
        Ok(natural(item)?.0)
    }

    pub(crate) fn pair(&mut self) -> Result<[i64; 2]> {
        let start = self.rest();
        match self.numbers()?[..] {
            [first, second] => Ok([first, second]),
            ref other => {
                let cause = format!("expected a pair, found a list of {}", other.len());
                Err(self.fault(start, cause))
            }
        }
    }
}

fn shortened(item: &str) -> String {
    item.chars().take(20).collect()
}

#[inline]
fn count(tokens: &mut usize) -> Result<()> {
    *tokens += 1;
    if *tokens > MOST_TOKENS {
        refuse!("it has over {MOST_TOKENS} entries, so its size is past {}", limits::PATH);
    }
    Ok(())
}
