//! A list of values, such as a JSON array, on any number of lines.

use std::ops::ControlFlow;

use super::grammar::Grammar;
use super::verdict::Verdict;
use crate::syntax::{Punctuation, Shape};

/// Cuts text, as it arrives, into the items of its outermost lists.
#[derive(Default)]
pub(super) struct Items {
    item: String,
    depth: usize,
    deepest: usize,
    quote: Option<char>,
    in_comment: bool,
    after_space: bool,
}

/// What the text so far has come to.
pub(super) enum Event<'a> {
    Item(&'a str),
    /// An outermost list has ended.
    End,
    /// This stands outside any list.
    Stray(char),
}

impl Items {
    /// Reads on, until `visit` breaks.
    pub(super) fn feed<B>(
        &mut self,
        text: impl Iterator<Item = char>,
        punctuation: Punctuation,
        mut visit: impl FnMut(Event) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        for c in text {
            let after_space = std::mem::replace(&mut self.after_space, c.is_whitespace());
            let starts_comment = c == '#' && after_space && !punctuation.is_letter(c);
            self.in_comment =
                (self.in_comment || starts_comment && self.quote.is_none()) && c != '\n';
            match (self.depth, punctuation.nesting(c)) {
                _ if self.in_comment => {}
                _ if self.quote.is_some() => {
                    self.item.push(c);
                    self.quote = self.quote.filter(|&quote| quote != c && c != '\n');
                }
                (0, 1) => (self.depth, self.deepest) = (1, self.deepest.max(1)),
                (0, _) if punctuation.separates(c) => {}
                (0, _) => visit(Event::Stray(c))?,
                (1, -1) => {
                    self.end_item(&mut visit)?;
                    self.depth = 0;
                    visit(Event::End)?;
                }
                (1, _) if punctuation.is_comma(c) || punctuation.is_space(c) => {
                    self.end_item(&mut visit)?
                }
                (_, nesting) => {
                    self.item.push(c);
                    self.quote = Some(c).filter(|&c| "\"'".contains(c) && punctuation.is_quote(c));
                    self.depth = self.depth.saturating_add_signed(nesting);
                    self.deepest = self.deepest.max(self.depth);
                }
            }
        }
        ControlFlow::Continue(())
    }

    fn end_item<B>(&mut self, visit: &mut impl FnMut(Event) -> ControlFlow<B>) -> ControlFlow<B> {
        let flow = match self.item.is_empty() {
            true => ControlFlow::Continue(()),
            false => visit(Event::Item(&self.item)),
        };
        self.item.clear();
        flow
    }

    /// The bytes of the item under way.
    pub(super) fn held(&self) -> usize {
        self.item.len()
    }

    pub(super) fn is_open(&self) -> bool {
        self.depth > 0
    }
}

/// What a list turns out to be, by as much of it as was seen.
pub(super) struct Survey {
    pub(super) is_closed: bool,
    /// Whether its items are values, and not the parts of one.
    pub(super) holds_values: bool,
}

impl Survey {
    /// Surveys the list that `text` starts with.
    pub(super) fn of(grammar: &mut impl Grammar, text: &str) -> Self {
        let letters = grammar.letters().to_vec();
        let (mut items, mut seen, mut values) = (Items::default(), 0, 0);
        let mut starts_with_entry = false;
        let flow = items.feed(text.chars(), Punctuation::without(&letters), |event| {
            let Event::Item(item) = event else { return ControlFlow::Break(()) };
            let is_entry = item.trim_matches(['"', '\'']).chars().count() == 1;
            starts_with_entry |= seen == 0 && is_entry && grammar.shape() != Shape::Number;
            seen += 1;
            values += usize::from(match Verdict::of(grammar, item, 0..item.len()) {
                Verdict::Value => !is_entry || grammar.shape() == Shape::Number,
                verdict => verdict.is_value() && !is_entry && grammar.shape() == Shape::Word,
            });
            ControlFlow::Continue(())
        });
        let is_closed = flow.is_break();
        let depth = match grammar.shape() {
            Shape::Tree => return Self { is_closed, holds_values: false },
            Shape::Number => 0,
            Shape::Word | Shape::Brackets => 1,
            Shape::List(depth) => depth,
        };
        let is_value =
            starts_with_entry || is_closed && Verdict::of(grammar, text, 0..text.len()).is_value();
        // The entries of a long object, such as 1234, may be values in one-line notation.
        let has_entries =
            depth == items.deepest && matches!(grammar.shape(), Shape::List(_)) && !is_closed;
        let by_items = 2 * values >= seen.max(1) && !has_entries;
        Self { is_closed, holds_values: !is_value && (items.deepest > depth || by_items) }
    }
}
