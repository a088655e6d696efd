//! Stamping lines by plain copies, for any instruction set and any length.

use super::{Block, Template};
use crate::Step;
use crate::kernel::{Byte, Kernel, SLACK};

/// The end of each line of a template, from column `split` on. It is blank where
/// the head shows through.
pub(super) struct Rows<T> {
    cells: Vec<T>,
    stride: usize,
    split: usize,
}

impl<T: Byte> Rows<T> {
    pub(super) fn new(template: &Template, alphabet: [T; 3], line_end: T) -> Self {
        let stride = match template.suffix_length(template.deepest) + 1 {
            ..=16 => 16,
            long => long.next_multiple_of(32),
        };
        let split = (template.length + 1).saturating_sub(stride);
        let mut cells = vec![T::BLANK; template.len() * stride];
        for (row, (shift, suffix)) in cells.chunks_exact_mut(stride).zip(template.paths()) {
            let symbols =
                suffix.iter().map(|&step: &Step| alphabet[step as usize]).chain([line_end]);
            row[template.head - shift - split..]
                .iter_mut()
                .zip(symbols)
                .for_each(|(cell, s)| *cell = s);
        }
        Self { cells, stride, split }
    }

    /// Writes each line as a copy of the shifted head, and then its row laid over that.
    /// A copy of constant width is a few vector moves, and the next line writes over
    /// its excess. So the common widths each get their own loop.
    pub(super) fn write(&self, kernel: Kernel, block: Block, head: &mut [T], out: &mut [T]) {
        head[block.template.head..][..SLACK].fill(T::BLANK);
        let head = &*head;
        kernel.run(
            #[inline(always)]
            move || match self.split {
                ..=32 => self.write_with(32, block, head, out),
                33..=64 => self.write_with(64, block, head, out),
                65..=96 => self.write_with(96, block, head, out),
                97..=128 => self.write_with(128, block, head, out),
                129..=192 => self.write_with(192, block, head, out),
                long => self.write_with(long, block, head, out),
            },
        );
    }

    #[inline(always)]
    fn write_with(&self, copied: usize, block: Block, head: &[T], out: &mut [T]) {
        match self.stride {
            16 => self.write_lines::<16>(copied, 16, block, head, out),
            32 => self.write_lines::<32>(copied, 32, block, head, out),
            64 => self.write_lines::<64>(copied, 64, block, head, out),
            long => self.write_lines::<32>(copied, long, block, head, out),
        }
    }

    #[inline(always)]
    fn write_lines<const LANE: usize>(
        &self,
        copied: usize,
        stride: usize,
        block: Block,
        head: &[T],
        mut out: &mut [T],
    ) {
        let (split, width) = (self.split.min(copied), block.template.length + 1);
        // These lengths are spelt out so that the loop checks only one of them.
        let reach = copied + stride;
        let head = &head[..usize::from(u8::MAX) + reach];
        for (&shift, row) in block.shifts().iter().zip(self.cells.chunks_exact(stride)) {
            let (head, line) = (&head[usize::from(shift)..][..reach], &mut out[..reach]);
            line[..copied].copy_from_slice(&head[..copied]);
            let lanes = line[split..][..stride].as_chunks_mut::<LANE>().0.iter_mut();
            for ((lane, under), over) in
                lanes.zip(head[split..][..stride].as_chunks().0).zip(row.as_chunks().0)
            {
                *lane = T::overlay(under, over);
            }
            out = &mut out[width..];
        }
    }
}
