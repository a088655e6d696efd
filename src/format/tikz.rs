//! Paths as TikZ pictures, for LaTeX.

use std::fmt;
use std::io::{self, Write};

use super::caption::Caption;
use super::outline::outline;
use super::style::{Column, Style};
use crate::path::{Step, heights};
use crate::sink::Sink;

/// In millimetres: a step, unless that would make a picture wider than a page's text.
const STEP: f64 = 4.0;
const WIDEST: f64 = 120.0;

/// A finer grid would be a smudge, and is left out. A low picture is then stretched to `LOWEST`.
const FINEST_GRID: f64 = 1.0;
const LOWEST: f64 = 30.0;

/// TeX's numbers end at 16,383, and its memory is small, so a long path has only this many columns.
const COLUMNS: usize = 600;

pub(crate) struct Tikz {
    names: Vec<Column>,
    columns: Option<usize>,
    count: usize,
}

impl Tikz {
    pub(super) fn new(style: &Style) -> Self {
        Self { names: style.show.clone(), columns: style.columns, count: 0 }
    }

    /// The pictures flow as words do. With `--columns`, each row is a paragraph.
    pub(super) fn write(
        &mut self,
        steps: &[Step],
        caption: &Caption,
        out: &mut Sink,
    ) -> io::Result<()> {
        let (bottom, top) = heights(steps)
            .fold((0, 0), |(bottom, top), height| (height.min(bottom), height.max(top)));
        let (length, step) = (steps.len(), STEP.min(WIDEST / steps.len() as f64));
        // The picture's units, in steps across and upwards.
        let (across, upwards, unit) = match step >= FINEST_GRID {
            true => (1.0, 1.0, step),
            false => {
                (1.0 / step, 1.0 / step.max(FINEST_GRID.min(LOWEST / (top - bottom) as f64)), 1.0)
            }
        };
        let point = |x: usize, y: i64| Point(x as f64 / across, y as f64 / upwards);
        writeln!(out, r"\begin{{tikzpicture}}[x={unit:.2}mm, y={unit:.2}mm, baseline=0pt]")?;
        if step >= FINEST_GRID {
            writeln!(
                out,
                r"  \draw[step=1, black!20, very thin] (0,{bottom}) grid ({length},{top});"
            )?;
        }
        writeln!(out, r"  \draw[black!60] (0,0) -- {};", point(length, 0))?;
        write!(
            out,
            r"  \draw[{}line join=round, line cap=round] (0,0)",
            if step >= FINEST_GRID { "thick, " } else { "" }
        )?;
        for (count, (x, y)) in (1..).zip(outline(steps, COLUMNS)) {
            write!(out, "{} -- {}", if count % 16 == 0 { "\n   " } else { "" }, point(x, y))?;
        }
        writeln!(out, ";")?;
        if !self.names.is_empty() {
            write!(
                out,
                r"  \path {} -- node[below, align=center, font=\scriptsize] {{",
                point(0, bottom)
            )?;
            for (number, line) in caption.lines(&self.names).enumerate() {
                write!(
                    out,
                    "{}{}",
                    if number == 0 { "" } else { r"\\" },
                    line.abridged(r"\ldots{}")
                )?;
            }
            writeln!(out, "}} {};", point(length, bottom))?;
        }
        writeln!(out, r"\end{{tikzpicture}}")?;
        self.count += 1;
        match self.columns {
            Some(columns) if self.count.is_multiple_of(columns) => writeln!(out),
            _ => Ok(()),
        }
    }
}

/// It displays to two decimal places at most.
struct Point(f64, f64);

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = [self.0, self.1].map(|value| (100.0 * value).round() / 100.0 + 0.0);
        write!(f, "({x},{y})")
    }
}
