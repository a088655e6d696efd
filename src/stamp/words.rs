//! Stamping blocks as lines of one byte a step.

use super::{Block, PerTemplate, Template};
use crate::Step;
use crate::kernel::{Byte, Kernel, SLACK, SOURCE};

/// In the table for [`Kernel::gather`], the head comes first, and from here on
/// the three symbols and the line end.
const CONSTANTS: usize = SOURCE - 4;

/// A template, in the form that suits the kernel and the length of the lines.
enum Stamp<T> {
    /// For each byte of output, where in the table it comes from.
    Picks(Vec<u8>),
    /// Each suffix spelt out, with its line end, in a row of `stride` bytes.
    Suffixes { rows: Vec<T>, stride: usize },
}

/// Writes paths as lines. `T` is `u8` for text, or `Step` to get the paths themselves.
pub(crate) struct WordStamper<T> {
    kernel: Kernel,
    alphabet: [T; 3],
    line_end: T,
    head: Vec<T>,
    stamps: PerTemplate<Stamp<T>>,
}

impl<T: Byte> WordStamper<T> {
    /// `alphabet` is in the order of [`Step::ALL`], and `length` is that of a path.
    pub(crate) fn new(kernel: Kernel, length: usize, alphabet: [T; 3], line_end: T) -> Self {
        let head = vec![line_end; length + SOURCE + SLACK];
        Self { kernel, alphabet, line_end, head, stamps: PerTemplate::default() }
    }

    /// The number of bytes that `block` takes.
    pub(crate) fn bytes(block: Block) -> usize {
        block.paths * (block.template.length + 1)
    }

    /// Writes `block` to `out`, which must have [`SLACK`] to spare.
    pub(crate) fn stamp(&mut self, block: Block, out: &mut [T]) {
        let Self { kernel, alphabet, line_end, .. } = *self;
        let template = block.template;
        if template.is_single() {
            kernel.spell(block.ring, template.length, alphabet, out);
            out[template.length] = line_end;
            return;
        }
        block.spell_head(kernel, alphabet, &mut self.head);
        let compile = || match kernel.gathers() && template.head <= CONSTANTS {
            true => picks(template),
            false => suffixes(template, alphabet, line_end),
        };
        match self.stamps.get(template, compile) {
            Stamp::Picks(picks) => {
                let source = &mut self.head.as_chunks_mut().0[0];
                source[CONSTANTS..SOURCE - 1].copy_from_slice(&alphabet);
                source[SOURCE - 1] = line_end;
                kernel.gather(source, picks, Self::bytes(block), out);
            }
            Stamp::Suffixes { rows, stride } => {
                let lines = Lines { block, head: &self.head, rows, stride: *stride };
                kernel.run(
                    #[inline(always)]
                    || lines.copy(out),
                );
            }
        }
    }
}

fn picks<T>(template: &Template) -> Stamp<T> {
    let mut picks = Vec::with_capacity(template.len() * (template.length + 1) + SLACK);
    for (shift, suffix) in template.paths() {
        picks.extend(shift as u8..template.head as u8);
        picks.extend(suffix.iter().map(|&step| CONSTANTS as u8 + step as u8));
        picks.push(SOURCE as u8 - 1);
    }
    picks.resize(picks.len() + SLACK, 0);
    Stamp::Picks(picks)
}

fn suffixes<T: Byte>(template: &Template, alphabet: [T; 3], line_end: T) -> Stamp<T> {
    let stride = match template.suffix_length(template.deepest) + 1 {
        longest @ ..=64 => longest.next_power_of_two().max(16),
        longest => longest,
    };
    let mut rows = vec![line_end; template.len() * stride];
    for (row, (_, suffix)) in rows.chunks_exact_mut(stride).zip(template.paths()) {
        row.iter_mut().zip(suffix).for_each(|(symbol, &step)| *symbol = alphabet[step as usize]);
    }
    Stamp::Suffixes { rows, stride }
}

/// Writes each line as two copies, of the head and of the suffix. Each may be wider
/// than needed, since the next writes over the excess; a constant width compiles
/// to a few vector moves.
struct Lines<'a, T> {
    block: Block<'a>,
    head: &'a [T],
    rows: &'a [T],
    stride: usize,
}

impl<T: Byte> Lines<'_, T> {
    #[inline(always)]
    fn copy(&self, out: &mut [T]) {
        match self.block.template.head {
            ..=32 => self.copy_heads(32, out),
            33..=64 => self.copy_heads(64, out),
            65..=96 => self.copy_heads(96, out),
            97..=128 => self.copy_heads(128, out),
            129..=192 => self.copy_heads(192, out),
            long => self.copy_heads(long, out),
        }
    }

    #[inline(always)]
    fn copy_heads(&self, width: usize, out: &mut [T]) {
        match self.stride {
            16 => self.copy_both(width, 16, out),
            32 => self.copy_both(width, 32, out),
            64 => self.copy_both(width, 64, out),
            long => self.copy_both(width, long, out),
        }
    }

    #[inline(always)]
    fn copy_both(&self, width: usize, stride: usize, out: &mut [T]) {
        let Template { length, head, .. } = *self.block.template;
        let mut start = 0;
        for (&shift, row) in self.block.shifts().iter().zip(self.rows.chunks_exact(stride)) {
            let shift = usize::from(shift);
            out[start..start + width].copy_from_slice(&self.head[shift..shift + width]);
            let joint = start + head - shift;
            out[joint..joint + stride].copy_from_slice(row);
            start += length + 1;
        }
    }
}

/// Unfolds blocks into slices of steps, for work that goes path by path.
pub(crate) struct StepStamper {
    stamper: WordStamper<Step>,
    lines: Vec<Step>,
}

impl StepStamper {
    pub(crate) fn new(kernel: Kernel, length: usize) -> Self {
        Self { stamper: WordStamper::new(kernel, length, Step::ALL, Step::Down), lines: Vec::new() }
    }

    #[inline]
    pub(crate) fn paths(&mut self, block: Block) -> impl Iterator<Item = &[Step]> + use<'_> {
        let (length, bytes) = (block.template.length, WordStamper::<Step>::bytes(block));
        if self.lines.len() < bytes + SLACK {
            self.lines.resize(bytes + SLACK, Step::Down);
        }
        self.stamper.stamp(block, &mut self.lines);
        self.lines[..bytes].chunks_exact(length + 1).map(move |line| &line[..length])
    }
}
