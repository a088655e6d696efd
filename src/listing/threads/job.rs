//! Blocks that another thread can take.

use std::sync::Arc;

use crate::block::{Block, Template};
use crate::listing::source::{Part, Source, Tag};
use crate::path::Step;

/// A job ends once its heads have this many steps.
const MOST_STEPS: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Job {
    heads: Vec<Step>,
    blocks: Vec<(Arc<Template>, usize, Tag)>,
}

impl Job {
    /// The next blocks of `source`, up to about this many paths, if it has any.
    pub(super) fn take(source: &mut Source, paths: u64) -> Option<Self> {
        let (mut job, mut taken) = (Self::default(), 0);
        while taken < paths
            && job.heads.len() < MOST_STEPS
            && let Some(Part { block, tag }) = source.next()
        {
            job.heads.extend_from_slice(block.head);
            job.blocks.push((Arc::clone(block.template), block.paths, tag));
            taken += block.paths as u64;
        }
        (taken > 0).then_some(job)
    }

    pub(super) fn paths(&self) -> u64 {
        self.blocks.iter().map(|&(_, paths, _)| paths as u64).sum()
    }

    pub(super) fn parts(&self) -> impl Iterator<Item = Part<'_>> {
        let mut heads = &self.heads[..];
        self.blocks.iter().map(move |&(ref template, paths, tag)| {
            let head = heads.split_off(..template.head).unwrap_or_default();
            Part { block: Block { head, template, paths }, tag }
        })
    }
}
