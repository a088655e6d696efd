//! A brood, recorded by the engine's own three operations.

use crate::{Step, Walk};

/// The paths of a brood, less what they share.
///
/// The shared *head* is one reservoir step, then the first path up to the step that
/// gave birth to it. Path `i` is `head[shifts[i]..]` and then its suffix. A shift
/// is thus one more than the reservoir spent; the extra step is there because the
/// younger brother of a Motzkin peak gets a flat back.
#[derive(Debug)]
pub(crate) struct Template {
    /// Its place in a [`PerTemplate`].
    id: usize,
    /// The number of steps in a path.
    pub(crate) length: usize,
    /// The number of steps in the head.
    pub(crate) head: usize,
    pub(crate) shifts: Vec<u8>,
    /// The largest of `shifts`.
    pub(crate) deepest: usize,
    suffixes: Vec<Step>,
    stride: usize,
}

impl Template {
    /// The template of one path, which is all head.
    pub(super) fn single(length: usize) -> Self {
        let (shifts, suffixes) = (vec![1], Vec::new());
        Self { id: 0, length, head: length + 1, shifts, deepest: 1, suffixes, stride: 0 }
    }

    /// Records the brood of the node that `walk` stands at.
    pub(super) fn record(id: usize, walk: &Walk) -> Self {
        let (label, length, origin) = (walk.node(), walk.ring().len(), walk.ring().pointer());
        let (head, stride) = (length - label.descent, label.descent + label.reserve + 1);
        let (mut shifts, mut suffixes, mut deepest) = (Vec::new(), Vec::new(), 0);
        let mut brood = walk.brood();
        loop {
            let ring = brood.ring();
            let shift = ring.pointer() + 1 - origin;
            deepest = deepest.max(shift);
            shifts.push(u8::try_from(shift).expect("a template is too small to spend more"));
            suffixes.extend((head - shift..length).map(|place| ring.get(place)));
            suffixes.resize(shifts.len() * stride, Step::Down);
            if brood.step().is_none() {
                return Self { id, length, head, shifts, deepest, suffixes, stride };
            }
        }
    }

    pub(crate) fn is_single(&self) -> bool {
        self.id == 0
    }

    /// The number of paths.
    pub(crate) fn len(&self) -> usize {
        self.shifts.len()
    }

    /// The length of the suffixes that go with `shift`.
    pub(crate) fn suffix_length(&self, shift: usize) -> usize {
        self.length + shift - self.head
    }

    /// Whether it has several paths, a head of at most `head` steps, and every suffix
    /// shorter than `suffix`.
    pub(crate) fn is_within(&self, head: usize, suffix: usize) -> bool {
        !self.is_single() && self.head <= head && self.suffix_length(self.deepest) < suffix
    }

    /// Each path's shift and suffix.
    pub(crate) fn paths(&self) -> impl Iterator<Item = (usize, &[Step])> {
        self.shifts.iter().enumerate().map(|(index, &shift)| {
            let shift = usize::from(shift);
            (shift, &self.suffixes[index * self.stride..][..self.suffix_length(shift)])
        })
    }
}

/// What a stamper has worked out from each template that it has met. Each cursor
/// numbers its own templates, so this must not see the blocks of two.
#[derive(Debug)]
pub(crate) struct PerTemplate<T>(Vec<Option<T>>);

impl<T> Default for PerTemplate<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> PerTemplate<T> {
    #[inline]
    pub(crate) fn get(&mut self, template: &Template, compile: impl FnOnce() -> T) -> &T {
        if self.0.len() <= template.id {
            self.0.resize_with(template.id + 1, || None);
        }
        self.0[template.id].get_or_insert_with(compile)
    }
}
