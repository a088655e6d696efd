//! The lines that may hold values: all but blank lines and comments.

use std::io::Read;

use super::decode::CHUNK;
use super::grammar::Grammar;
use super::layout::is_blank;
use super::lines::Lines;
use super::verdict::{Verdict, is_error_cell, is_one_step_off, is_overflow};
use crate::error::{Result, refuse};

pub(super) struct Rows<'a> {
    pub(super) lines: Lines<'a>,
    /// The number of the last line that was a comment.
    comment: Option<u64>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(input: impl Read + 'a) -> Result<Self> {
        Ok(Self { lines: Lines::new(input)?, comment: None })
    }

    /// Moves to the next line of any kind, and says whether there is one.
    #[inline]
    pub(super) fn advance<G: Grammar>(&mut self) -> Result<bool> {
        let (longest, limit) = G::LONGEST;
        let found = self.lines.advance(longest)?;
        if found && self.lines.is_cut() {
            let number = self.lines.number();
            refuse!("line {number}: it has over {longest} bytes, so its size is past {limit}");
        }
        Ok(found)
    }

    /// Whether `line`, the current one, is blank or a comment. To tell, it may look ahead.
    pub(super) fn is_skipped(&mut self, line: &str, grammar: &mut impl Grammar) -> Result<bool> {
        let punctuation = grammar.punctuation();
        if is_blank(line, punctuation) {
            return Ok(!grammar.reads_blanks() || line.contains([',', ';']));
        }
        let text = line.trim_start_matches(|c| punctuation.is_space(c));
        if !text.starts_with('#') {
            return Ok(false);
        }
        let first = text[..punctuation.comment(text).unwrap_or(text.len())]
            .split(['\t', ',', ';'])
            .next()
            .unwrap_or_default()
            .trim_end();
        let number = self.lines.number();
        let is_comment = if punctuation.is_letter('#') {
            let word = text.split('\t').next().unwrap_or_default().trim_end();
            !word.chars().all(|c| punctuation.is_letter(c))
        } else if is_overflow(text.trim_end()) {
            // Beside a comment, it is a banner.
            self.comment == Some(number - 1) || self.peek(starts_with_comment)?
        } else {
            let is_mistyped = |grammar: &mut _| {
                !Verdict::of(grammar, first, 1..first.len()).is_value()
                    && is_one_step_off(grammar, first, 0)
            };
            let is_bare = first.len() > 1 && !first.contains(char::is_whitespace);
            !(is_error_cell(first) || is_bare && is_mistyped(grammar))
        };
        self.comment = is_comment.then_some(number);
        Ok(is_comment)
    }

    /// Passes the blank lines and comments that come next, and keeps none in memory.
    pub(super) fn skip_comments(&mut self, grammar: &mut impl Grammar) -> Result<()> {
        let mut is_skipped = |rows: &mut Self| {
            let found = rows.lines.advance(CHUNK)? && !rows.lines.is_cut();
            Ok(found && rows.is_skipped(&String::from(rows.lines.text()), grammar)?)
        };
        while self.peek(&mut is_skipped)? {
            is_skipped(self)?;
        }
        Ok(())
    }

    /// Runs `look`, and then goes back to before the next line.
    pub(super) fn peek<T>(&mut self, look: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (comment, place) = (self.comment, self.lines.hold());
        let seen = look(self);
        self.lines.go_back(place);
        self.comment = comment;
        seen
    }
}

fn starts_with_comment(rows: &mut Rows) -> Result<bool> {
    let found = rows.lines.advance(CHUNK)?;
    Ok(found
        && rows.lines.bytes().starts_with(b"#")
        && !is_error_cell(rows.lines.text().trim_end()))
}
