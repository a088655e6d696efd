//! The user's choice of a column.

use std::num::NonZeroUsize;
use std::str::FromStr;

use crate::error::{Error, Result, refuse};

/// A column of a table. Get one by parsing its number, from 1, or else its header.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field(pub(super) Choice);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Choice {
    /// From 0.
    Column(usize),
    Header(String),
}

impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        if text.contains(|c: char| !c.is_ascii_digit()) {
            return Ok(Self(Choice::Header(text.into())));
        }
        match text.parse::<NonZeroUsize>() {
            Ok(number) => Ok(Self(Choice::Column(number.get() - 1))),
            Err(_) => refuse!("expected a column's number, from 1, or its header"),
        }
    }
}
