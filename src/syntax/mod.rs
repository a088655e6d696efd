//! How people write values down: the one list syntax of words and objects, and numbers.

mod number;
mod punctuation;
mod tokens;

pub(crate) use number::{Decimal, ROUNDED};
pub(crate) use punctuation::Punctuation;
pub(crate) use tokens::Tokens;
