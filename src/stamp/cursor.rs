//! Cutting a listing into blocks.

use std::convert::Infallible;

use super::Template;
use crate::engine::Ring;
use crate::index::Sizes;
use crate::kernel::{Byte, Kernel};
use crate::{Family, Walk};

/// A brood gets a template if its lines take no more bytes than this. Larger
/// templates leave less to walk, but crowd the cache.
const BUDGET: usize = 64 << 10;

/// Consecutive paths: the first `paths` of a template, behind the head in a ring.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    pub(crate) family: Family,
    pub(crate) ring: &'a Ring,
    pub(crate) template: &'a Template,
    pub(crate) paths: usize,
}

impl Block<'_> {
    /// Writes the head to the start of `out`.
    #[inline]
    pub(crate) fn spell_head<T: Byte>(&self, kernel: Kernel, alphabet: [T; 3], out: &mut [T]) {
        out[0] = alphabet[self.family.reservoir() as usize];
        kernel.spell(self.ring, self.template.head - 1, alphabet, &mut out[1..]);
    }

    /// The shift of each path.
    #[inline]
    pub(crate) fn shifts(&self) -> &[u8] {
        &self.template.shifts[..self.paths]
    }
}

/// A place in a listing, from which it hands out blocks.
pub(crate) struct Cursor {
    walk: Walk,
    offset: u64,
    spent: bool,
    sizes: Sizes,
    /// The most paths that a template may have.
    most: u64,
    /// The first stands for any single path.
    templates: Vec<Template>,
    /// For each [`Sizes::slot`], its index in `templates`, or 0.
    recorded: Vec<u16>,
}

impl Cursor {
    pub(crate) fn new(walk: Walk) -> Self {
        let (family, length) = (walk.family(), walk.ring().len());
        let sizes = Sizes::new(family, family.size(length));
        Self {
            walk,
            offset: 0,
            spent: false,
            recorded: vec![0; sizes.slots()],
            sizes,
            most: (BUDGET / (length + 1)) as u64,
            templates: vec![Template::single(length)],
        }
    }

    /// Moves on to the path this far from where the cursor started.
    #[inline]
    pub(crate) fn skip_to(&mut self, offset: u64) {
        self.spent = self.spent || !self.sizes.skip(&mut self.walk, offset - self.offset);
        self.offset = offset;
    }

    /// Visits the next `paths` paths, or as many as are left.
    #[inline]
    pub(crate) fn try_blocks<E>(
        &mut self,
        paths: u64,
        mut visit: impl FnMut(Block) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut left = paths;
        while left > 0 && !self.spent {
            let index = self.template();
            let template = &self.templates[index];
            let taken = left.min(template.len() as u64);
            let (family, ring) = (self.walk.family(), self.walk.ring());
            visit(Block { family, ring, template, paths: taken as usize })?;
            self.skip_to(self.offset + taken);
            left -= taken;
        }
        Ok(())
    }

    /// [`Self::try_blocks`] for a visitor that cannot fail.
    #[inline]
    pub(crate) fn blocks(&mut self, paths: u64, mut visit: impl FnMut(Block)) {
        let Ok(()) = self.try_blocks(paths, |block| {
            visit(block);
            Ok::<(), Infallible>(())
        });
    }

    /// The index of the template for the current node, which is recorded if it is new.
    #[inline]
    fn template(&mut self) -> usize {
        let label = self.walk.node();
        let Some(slot) = self.sizes.slot(label) else { return 0 };
        if self.recorded[slot] == 0 && (2..=self.most).contains(&self.sizes.brood(label)) {
            let id = self.templates.len();
            self.recorded[slot] = u16::try_from(id).expect("few broods are small");
            self.templates.push(Template::record(id, &self.walk));
        }
        usize::from(self.recorded[slot])
    }
}
