//! Reading the JSON that objects use: lists, integers and `null`.
//!
//! It goes token by token, because a general parser would build, and drop, a tree a
//! million deep by recursion.

use std::ops::Range;

use crate::error::reject;
use crate::{Error, Result};

pub(crate) struct Tokens<'a> {
    /// The line up to the end of the value, so that positions are the line's.
    text: &'a str,
    at: usize,
}

impl<'a> Tokens<'a> {
    /// Reads the part `value` of `line`.
    pub(crate) fn new(line: &'a str, value: Range<usize>) -> Self {
        Self { text: &line[..value.end], at: value.start }
    }

    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    /// The position of the next token, in characters from 1.
    fn position(&mut self) -> usize {
        self.rest();
        self.text[..self.at].chars().count() + 1
    }

    /// The error for a next token that is not what it should be.
    pub(super) fn expected(&mut self, what: &str) -> Error {
        let found = self.rest().chars().next().map_or("the end".into(), |c| format!("{c:?}"));
        Error::Input(format!("position {}: expected {what}, found {found}", self.position()))
    }

    /// Takes `token` if it comes next.
    #[inline]
    pub(super) fn eat(&mut self, token: &str) -> bool {
        let found = self.text[self.at..].starts_with(token) || self.rest().starts_with(token);
        self.at += if found { token.len() } else { 0 };
        found
    }

    #[inline]
    pub(super) fn take(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("'{token}'"))) }
    }

    /// Checks that nothing is left.
    pub(crate) fn end(&mut self) -> Result<()> {
        if self.rest().is_empty() { Ok(()) } else { Err(self.expected("the end")) }
    }

    /// An integer. It is small enough that sums of a few cannot overflow.
    fn number(&mut self) -> Result<i64> {
        let rest = self.rest();
        let sign = usize::from(rest.starts_with('-'));
        let digits = rest[sign..].bytes().take_while(u8::is_ascii_digit).count();
        if digits == 0 {
            return Err(self.expected("an integer"));
        }
        let Ok(value) = rest[..sign + digits].parse::<i32>() else {
            reject!("position {}: the number is too large", self.position());
        };
        self.at += sign + digits;
        Ok(value.into())
    }

    /// After an item of a list: whether another follows.
    pub(super) fn more(&mut self) -> Result<bool> {
        match self.eat(",") {
            true => Ok(true),
            false if self.eat("]") => Ok(false),
            false => Err(self.expected("',' or ']'")),
        }
    }

    pub(super) fn list<T>(&mut self, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.take("[")?;
        let mut items = Vec::new();
        let mut more = !self.eat("]");
        while more {
            items.push(item(self)?);
            more = self.more()?;
        }
        Ok(items)
    }

    pub(super) fn numbers(&mut self) -> Result<Vec<i64>> {
        self.list(Self::number)
    }

    pub(super) fn pair(&mut self) -> Result<[i64; 2]> {
        self.take("[")?;
        let first = self.number()?;
        self.take(",")?;
        let second = self.number()?;
        self.take("]")?;
        Ok([first, second])
    }
}
