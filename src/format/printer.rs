//! Printing paths that come one at a time, from anywhere.

use std::fmt;
use std::io::Write;

use super::{Caption, Column, PathWriter, Source, Style};
use crate::error::Result;
use crate::index::Index;
use crate::path::{Family, Path};
use crate::sink::Sink;

/// Prints paths of one family, of any sizes, in a style.
///
/// ```
/// use dyck::{Family, Printer, Sink, Style};
///
/// let mut text = Vec::new();
/// let style = Style::new("perm-312".parse()?).show(["peaks".parse()?]);
/// let mut printer = Printer::new(Family::Dyck, &style, Sink::new(&mut text))?;
/// printer.print(&"(()(()))()".parse()?)?;
/// printer.finish()?;
/// assert_eq!(text, b"[2,4,3,1,5]\t3\n");
/// # Ok::<(), dyck::Error>(())
/// ```
pub struct Printer<'a> {
    family: Family,
    show: Vec<Column>,
    index: Index,
    scratch: Vec<u32>,
    caption: Caption,
    writer: PathWriter,
    sink: Sink<'a>,
}

impl<'a> Printer<'a> {
    /// Fails if the style does not suit the family.
    pub fn new(family: Family, style: &Style, sink: Sink<'a>) -> Result<Self> {
        style.check(family, 0, 0)?;
        Ok(Self {
            family,
            show: style.show.clone(),
            index: Index::new(family),
            scratch: Vec::new(),
            caption: Caption::default(),
            writer: PathWriter::new(style, family, Source::Input),
            sink,
        })
    }

    /// Takes the ranks that it shows from `index`, and so in its order and its class.
    #[must_use]
    pub fn index(self, index: Index) -> Self {
        Self { index, ..self }
    }

    /// Prints one path, or holds it until its row or sheet is complete.
    pub fn print(&mut self, path: &Path) -> Result<()> {
        if path.family != self.family {
            self.family.check(&path.steps)?;
        }
        self.caption.clear();
        for column in &self.show {
            match column {
                Column::Stat(stat) => self.caption.push(stat.value(&path.steps, &mut self.scratch)),
                Column::Rank => self.caption.push_natural(&self.index.rank(path)?.0),
            }
        }
        self.writer.write(&path.steps, &self.caption, &mut self.sink)
    }

    /// Writes out all that is complete so far.
    pub fn flush(&mut self) -> Result<()> {
        Ok(self.sink.flush()?)
    }

    /// Writes out everything. Without this call, the last row of pictures is lost.
    pub fn finish(mut self) -> Result<()> {
        self.writer.finish(&mut self.sink)
    }
}

impl fmt::Debug for Printer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Printer").field("family", &self.family).finish_non_exhaustive()
    }
}
