//! The characters that stand around and between values.

use std::ops::Range;

const QUOTES: [char; 7] = ['"', '\'', '`', '“', '”', '‘', '’'];
const BRACKETS: [(char, char); 3] = [('[', ']'), ('{', '}'), ('(', ')')];

/// Spaces, quotes, commas, semicolons and brackets, less any that spell the value itself.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Punctuation<'a> {
    letters: &'a [char],
}

impl<'a> Punctuation<'a> {
    pub(crate) fn without(letters: &'a [char]) -> Self {
        Self { letters }
    }

    /// Whether `c` spells the value, whatever else it usually means.
    #[inline]
    pub(crate) fn is_letter(self, c: char) -> bool {
        self.letters.contains(&c)
    }

    /// Joined files have a byte-order mark in the middle, so that counts as space too.
    #[inline]
    pub(crate) fn is_space(self, c: char) -> bool {
        (c.is_whitespace() || c == '\u{feff}') && !self.is_letter(c)
    }

    #[inline]
    pub(crate) fn is_quote(self, c: char) -> bool {
        QUOTES.contains(&c) && !self.is_letter(c)
    }

    #[inline]
    pub(crate) fn is_comma(self, c: char) -> bool {
        matches!(c, ',' | ';') && !self.is_letter(c)
    }

    /// Whether `c` may stand between the items of a list.
    #[inline]
    pub(crate) fn separates(self, c: char) -> bool {
        !c.is_ascii_alphanumeric() && (self.is_comma(c) || self.is_space(c) || self.is_quote(c))
    }

    /// The bracket that closes `c`, if that opens a list.
    #[inline]
    pub(crate) fn closer(self, c: char) -> Option<char> {
        let &(open, close) = BRACKETS.iter().find(|&&(open, _)| open == c)?;
        (!self.is_letter(open) && !self.is_letter(close)).then_some(close)
    }

    /// 1 for a bracket that opens a list, −1 for one that closes it, and otherwise 0.
    #[inline]
    pub(crate) fn nesting(self, c: char) -> isize {
        match BRACKETS.iter().find(|&&(open, close)| c == open || c == close) {
            Some(&(open, _)) if self.closer(open).is_some() => 2 * isize::from(c == open) - 1,
            _ => 0,
        }
    }

    /// Where a comment starts in `text`: at a `#` after a space.
    pub(crate) fn comment(self, text: &str) -> Option<usize> {
        let starts = |&at: &usize| text[..at].ends_with(|c| self.is_space(c));
        memchr::memchr_iter(b'#', text.as_bytes()).find(starts).filter(|_| !self.is_letter('#'))
    }

    /// The value in the part `cell` of `line`: without a comment, the spaces and quotes
    /// around it, a comma after it, a call such as `array(…)`, or the `=` by which a spreadsheet keeps it as text.
    pub(crate) fn trim(self, line: &str, cell: Range<usize>) -> Range<usize> {
        let text = &line[cell.clone()];
        let text = &text[..self.comment(text).unwrap_or(text.len())];
        let is_padding = |c: char| self.is_space(c) || self.is_quote(c);
        let mut value = text.trim_start_matches(is_padding);
        if value.starts_with("=\"") && !self.is_letter('=') {
            value = value[1..].trim_start_matches(is_padding);
        }
        let start = cell.start + text.len() - value.len();
        let value = value.trim_end_matches(|c| self.separates(c));
        match value.strip_suffix("])").and_then(|call| call.split_once("([")) {
            Some((name, _))
                if name.len() > 2
                    && self.letters.is_empty()
                    && name.chars().all(char::is_alphabetic) =>
            {
                start + name.len() + 1..start + value.len() - 1
            }
            _ => start..start + value.len(),
        }
    }
}
