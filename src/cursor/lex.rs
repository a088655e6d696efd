//! Lexicographic order, forwards or backwards: a depth-first walk of the automaton, as in
//! Knuth's Algorithm P for a whole family.
//!
//! All paths through one state share their suffixes. So a state with few ways to finish
//! has a template, and the steps that led to it are the head.

use super::templates::{SINGLE, Templates};
use crate::automaton::{Automaton, State};
use crate::block::{Block, LONGEST_SUFFIX, Recording};
use crate::path::Step;

#[derive(Clone, Debug)]
pub(crate) struct Lex {
    prefix: Prefix,
    /// Whether the paths through the prefix are all handed out.
    is_passed: bool,
    templates: Templates<(usize, State)>,
}

/// Some steps from a state, and the state before and after each.
#[derive(Clone, Debug)]
struct Prefix {
    automaton: Automaton,
    alphabet: [Step; 3],
    origin: usize,
    steps: Vec<Step>,
    states: Vec<State>,
}

impl Prefix {
    fn end(&self) -> (usize, State) {
        (self.origin + self.steps.len(), self.states[self.steps.len()])
    }

    /// Takes the first step that leads on, of the alphabet from `letter` on.
    #[inline]
    fn extend(&mut self, letter: usize) -> bool {
        let (position, state) = self.end();
        let lead = |&step: &Step| Some((step, self.automaton.next(position, state, step)?));
        let Some((step, next)) = self.alphabet[letter..].iter().find_map(lead) else {
            return false;
        };
        self.steps.push(step);
        self.states.push(next);
        true
    }

    /// Moves past every path through it, and says whether any is left.
    #[inline]
    fn pass(&mut self) -> bool {
        while let Some(step) = self.steps.pop() {
            self.states.pop();
            if self.extend(1 + self.alphabet.iter().take_while(|&&letter| letter != step).count()) {
                return true;
            }
        }
        false
    }

    /// Every way to finish it.
    fn record(&self) -> Recording {
        let ((origin, state), automaton) = (self.end(), self.automaton.clone());
        let mut suffix =
            Self { automaton, origin, steps: Vec::new(), states: vec![state], ..*self };
        let mut recording = Recording::default();
        loop {
            while suffix.extend(0) {}
            recording.push(suffix.steps.iter().copied());
            if !suffix.pass() {
                return recording;
            }
        }
    }
}

impl Lex {
    pub(super) fn new(
        automaton: Automaton,
        is_reversed: bool,
        from: Option<&[Step]>,
        most: u64,
    ) -> Self {
        let mut alphabet = Step::ALL;
        if is_reversed {
            alphabet.reverse();
        }
        let (start, templates) = (automaton.start(), Templates::new(automaton.length(), most));
        let mut is_passed = start.is_none();
        let mut prefix = Prefix {
            automaton,
            alphabet,
            origin: 0,
            steps: Vec::new(),
            states: Vec::from_iter(start),
        };
        for &step in from.unwrap_or_default() {
            if is_passed {
                break;
            }
            let (position, state) = prefix.end();
            let next = prefix.automaton.next(position, state, step);
            is_passed = next.is_none();
            prefix.steps.push(step);
            prefix.states.push(next.unwrap_or(state));
        }
        Self { prefix, is_passed, templates }
    }

    #[inline(never)]
    pub(super) fn next(&mut self) -> Option<Block<'_>> {
        if std::mem::replace(&mut self.is_passed, true) && !self.prefix.pass() {
            return None;
        }
        let slot = loop {
            let (end @ (position, state), automaton) = (self.prefix.end(), &self.prefix.automaton);
            if automaton.length() - position <= LONGEST_SUFFIX
                && (2..=self.templates.most).contains(&automaton.ways(position, state))
            {
                break self.templates.slot(&end, || self.prefix.record());
            }
            if !self.prefix.extend(0) {
                break SINGLE;
            }
        };
        Some(Block::new(&self.prefix.steps, self.templates.get(slot)))
    }
}
