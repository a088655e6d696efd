//! Counts and ranks of any size.

use std::fmt;
use std::str::FromStr;

use dashu_int::UBig;

use crate::error::{Error, Result, reject};

/// A non-negative integer of any size, read and displayed in decimal.
///
/// It converts to and from the primitive integers. For arithmetic past 128
/// bits, pass its digits to the big-integer crate of your choice.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Natural(pub(crate) UBig);

impl Natural {
    /// The value, if it fits in 64 bits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    /// The value, if it fits in 128 bits.
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }

    /// The value, for a message: a long one gives only its ends and its length.
    pub(crate) fn abridged(&self) -> String {
        let digits = self.to_string();
        match digits.len() {
            ..=40 => digits,
            length => format!("{}…{} ({length} digits)", &digits[..10], &digits[length - 10..]),
        }
    }
}

impl From<u64> for Natural {
    fn from(value: u64) -> Self {
        Self(value.into())
    }
}

impl FromStr for Natural {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let digits = text.strip_prefix('+').unwrap_or(text);
        if let Some((place, found)) =
            (1usize..).zip(digits.chars()).find(|(_, c)| !c.is_ascii_digit())
        {
            let place = place + text.len() - digits.len();
            reject!("position {place}: expected a whole number from 0 in digits, found {found:?}");
        }
        match digits.parse() {
            Ok(value) => Ok(Self(value)),
            Err(_) => reject!("expected a whole number, found no digits"),
        }
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
