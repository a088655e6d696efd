//! Part of a path, with enough context to measure it alone.

use crate::path::Step;

/// Consecutive steps, and the place just before them.
#[derive(Clone, Copy)]
pub(crate) struct Stretch<'a> {
    steps: &'a [Step],
    start: Place,
}

/// The end of one step.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) step: Step,
    /// The step before. A path is taken to be led in by flats.
    before: Step,
    pub(crate) height: i64,
    /// From 1.
    pub(crate) position: i64,
}

impl Place {
    #[inline]
    pub(crate) fn follows(self, before: Step, step: Step) -> bool {
        (self.before == before) & (self.step == step)
    }
}

impl<'a> Stretch<'a> {
    /// The first steps of a path.
    pub(crate) fn from_start(steps: &'a [Step]) -> Self {
        Self {
            steps,
            start: Place { step: Step::Flat, before: Step::Flat, height: 0, position: 0 },
        }
    }

    /// The last steps of a path of `length` steps, which come after `step`.
    pub(crate) fn to_end(steps: &'a [Step], step: Step, length: usize) -> Self {
        let height = -steps.iter().map(|step| step.rise()).sum::<i64>();
        let position = (length - steps.len()) as i64;
        Self { steps, start: Place { step, before: Step::Flat, height, position } }
    }

    #[inline]
    pub(crate) fn places(self) -> impl Iterator<Item = Place> {
        let mut at = self.start;
        self.steps.iter().map(move |&step| {
            let (height, position) = (at.height + step.rise(), at.position + 1);
            at = Place { step, before: at.step, height, position };
            at
        })
    }

    #[inline]
    pub(crate) fn sum(self, term: impl Fn(Place) -> i64) -> i64 {
        self.places().map(term).sum()
    }

    #[inline]
    pub(crate) fn count(self, test: impl Fn(Place) -> bool) -> i64 {
        self.sum(|at| i64::from(test(at)))
    }
}
