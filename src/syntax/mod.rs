//! How people write values down: the one list syntax of words and objects, and numbers.

mod number;
mod punctuation;
mod tokens;

pub(crate) use number::{Decimal, ROUNDED, natural};
pub(crate) use punctuation::Punctuation;
pub(crate) use tokens::Tokens;

/// What a value looks like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    /// A run of steps, or a list of them.
    Word,
    /// A run of brackets, or of numbered tokens, with or without spaces.
    Brackets,
    /// Lists, this many deep.
    List(usize),
    /// Lists of any depth, so that a list of them is one too.
    Tree,
    Number,
}
