//! Cutting a listing into blocks.

use std::convert::Infallible;
use std::ops::Range;

use super::Template;
use crate::engine::Ring;
use crate::index::Sizes;
use crate::kernel::{Byte, Kernel};
use crate::{Family, Step, Walk};

/// A brood gets a template if its lines take no more bytes than this. Larger
/// templates leave less to walk, but crowd the cache.
const BUDGET: usize = 128 << 10;

/// Consecutive paths: the first `paths` of a template, behind the head in a ring.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    pub(crate) family: Family,
    pub(crate) ring: &'a Ring,
    pub(crate) template: &'a Template,
    pub(crate) paths: usize,
    /// How many paths of the cursor's stretch come before it.
    pub(crate) offset: u64,
}

impl Block<'_> {
    /// Writes the head to the start of `out`.
    #[inline]
    pub(crate) fn spell_head<T: Byte>(&self, kernel: Kernel, alphabet: [T; 3], out: &mut [T]) {
        out[0] = alphabet[self.family.reservoir() as usize];
        kernel.spell(self.ring, self.template.head - 1, alphabet, &mut out[1..]);
    }

    /// The last step of the head. A single path may have none.
    #[inline]
    pub(crate) fn joint(&self) -> Step {
        self.ring.get(self.template.head - 2)
    }

    /// The size of the block as lines of one byte a step.
    #[inline]
    pub(crate) fn line_bytes(&self) -> usize {
        self.paths * (self.template.length + 1)
    }

    /// The shift of each path.
    #[inline]
    pub(crate) fn shifts(&self) -> &[u8] {
        &self.template.shifts[..self.paths]
    }
}

/// A place in a stretch of a listing, from which it hands out blocks.
///
/// All cursors for one stretch cut it into the same blocks. So threads can share it
/// out by ranges of offsets, and never split a block.
pub(crate) struct Cursor {
    walk: Walk,
    /// How many paths are behind the walk, and how many the stretch has.
    offset: u64,
    end: u64,
    sizes: Sizes,
    /// The most paths that a template may have.
    most: u64,
    /// The first stands for any single path.
    templates: Vec<Template>,
    /// For each [`Sizes::slot`], its index in `templates`, or 0.
    recorded: Vec<u16>,
}

impl Cursor {
    /// The stretch is the next `paths` paths of `walk`, or all that it has left.
    pub(crate) fn new(walk: Walk, paths: u64) -> Self {
        // Recording takes time in proportion to the templates' size, and walking in
        // inverse proportion.
        let most = (paths.isqrt() / 2).min((BUDGET / (walk.ring().len() + 1)) as u64);
        Self::with_templates_of(most, walk, paths)
    }

    pub(super) fn with_templates_of(most: u64, walk: Walk, paths: u64) -> Self {
        let (family, length) = (walk.family(), walk.ring().len());
        let sizes = Sizes::new(family, family.size(length));
        let (templates, recorded) = (vec![Template::single(length)], vec![0; sizes.slots()]);
        Self { walk, offset: 0, end: paths, sizes, most, templates, recorded }
    }

    /// Visits each block that starts in `range`, which must come after any earlier one.
    #[inline]
    pub(crate) fn try_blocks<E>(
        &mut self,
        range: Range<u64>,
        mut visit: impl FnMut(Block) -> Result<(), E>,
    ) -> Result<(), E> {
        self.skip_to(range.start);
        while self.offset < range.end.min(self.end) {
            let index = self.template();
            let (template, offset) = (&self.templates[index], self.offset);
            let size = template.len() as u64;
            let paths = size.min(self.end - offset) as usize;
            let (family, ring) = (self.walk.family(), self.walk.ring());
            visit(Block { family, ring, template, paths, offset })?;
            self.advance((index != 0).then_some(size));
        }
        Ok(())
    }

    /// [`Self::try_blocks`] for a visitor that cannot fail.
    #[inline]
    pub(crate) fn blocks(&mut self, range: Range<u64>, mut visit: impl FnMut(Block)) {
        let Ok(()) = self.try_blocks(range, |block| {
            visit(block);
            Ok::<(), Infallible>(())
        });
    }

    /// Moves to the first block that starts at or after `offset`.
    fn skip_to(&mut self, offset: u64) {
        while self.offset < offset.min(self.end) {
            let label = self.walk.node();
            let brood = self.sizes.slot(label).map(|_| self.sizes.brood(label));
            // A brood is either one block, or a whole number of them.
            self.advance(brood.filter(|&size| size <= self.most.max(offset - self.offset)));
        }
    }

    /// Moves past the current brood, given its size, or else past one path.
    #[inline]
    fn advance(&mut self, brood: Option<u64>) {
        let moved = if brood.is_some() { self.walk.pass_brood() } else { self.walk.step() };
        self.offset = self.offset.saturating_add(brood.unwrap_or(1));
        if moved.is_none() {
            self.end = 0;
        }
    }

    /// The index of the template for the current node, which is recorded if it is new.
    #[inline]
    fn template(&mut self) -> usize {
        let label = self.walk.node();
        let Some(slot) = self.sizes.slot(label) else { return 0 };
        if self.recorded[slot] == 0 && (2..=self.most).contains(&self.sizes.brood(label)) {
            self.record(slot);
        }
        usize::from(self.recorded[slot])
    }

    #[cold]
    fn record(&mut self, slot: usize) {
        let id = self.templates.len();
        self.recorded[slot] = u16::try_from(id).expect("few broods are small");
        self.templates.push(Template::record(id, &self.walk));
    }
}
