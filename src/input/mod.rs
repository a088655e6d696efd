//! Reading paths and ranks as people save and paste them.

mod lines;
mod packed;
mod word;

use std::io::Read;
use std::ops::Range;
use std::str::FromStr;

use crate::error::{refuse, reject};
use crate::format::{Kind, Tokens};
use crate::{Error, Family, Format, Natural, Path, Result, Symbols, limits};

/// No format of a path within the size limit needs a longer line, even with spaces.
const LONGEST_PATH: usize = 32 << 20;

/// The last rank within the size limit has some 60,000 digits.
const LONGEST_RANK: usize = 1 << 20;

const QUOTES: [char; 7] = ['"', '\'', '`', '“', '”', '‘', '’'];

/// Reads paths of one family. By default it recognises words in any spelling, such
/// as `1100`, `(())`, `uudd` and `[1, 1, -1, -1]`.
///
/// ```
/// use dyck::{Family, Reader};
///
/// let mut reader = Reader::new(Family::Dyck).format("perm-312".parse()?)?;
/// assert_eq!(reader.parse("[2, 1, 3]")?.to_string(), "110010");
///
/// let error = reader.read(&b"[1]\r\n[3,1,2]\r\n"[..], |_| Ok(())).unwrap_err();
/// assert!(error.to_string().starts_with("line 2: the entries 3, 1, 2"));
/// # Ok::<(), dyck::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Reader {
    format: Format,
    symbols: Option<Symbols>,
    size: Option<usize>,
    path: Path,
}

impl Reader {
    /// A reader of words.
    pub fn new(family: Family) -> Self {
        let path = Path { family, steps: Vec::new() };
        Self { format: Format::default(), symbols: None, size: None, path }
    }

    /// Reads this format. Fails for a picture, and for one that the family lacks.
    pub fn format(self, format: Format) -> Result<Self> {
        Self { format, ..self }.checked()
    }

    /// Reads words spelt in these characters only.
    pub fn symbols(self, symbols: Symbols) -> Result<Self> {
        Self { symbols: Some(symbols), ..self }.checked()
    }

    /// Reads paths of this size only. `packed` needs it, except for Dyck paths.
    pub fn size(self, size: usize) -> Result<Self> {
        Self { size: Some(size), ..self }.checked()
    }

    fn checked(self) -> Result<Self> {
        let format = self.format;
        format.check(self.path.family)?;
        if format.is_picture() {
            refuse!("the format {format} is a picture, and cannot be read");
        }
        if let Some(symbols) = self.symbols {
            if !matches!(format.kind(), Kind::Word(_)) {
                refuse!("--from-symbols is for words, and the format {format} is not one");
            }
            symbols.check(self.path.family)?;
        }
        let limit = if format.is_binary() { limits::PACKED } else { limits::PATH };
        limit.check(self.size.unwrap_or(0))?;
        Ok(self)
    }

    /// Reads one path. A `packed` one is given as its integer, in decimal.
    pub fn parse(&mut self, text: &str) -> Result<&Path> {
        let Path { family, steps } = &mut self.path;
        steps.clear();
        match self.format.kind() {
            Kind::Word(_) if self.symbols.is_none() && word::read_plain(text, steps) => {}
            Kind::Object(object) => {
                let mut tokens = Tokens::new(text, field(text, None));
                (object.read)(&mut tokens, steps)?;
                tokens.end()?;
                // Sizes 0 and 1 are both a triangulation with no diagonals.
                if self.size == Some(0) && text[field(text, None)].replace(' ', "") == "[]" {
                    steps.clear();
                }
            }
            Kind::Packed => {
                packed::check_size(*family, self.size)?;
                let Some(word) = text[field(text, None)].parse::<Natural>()?.to_u64() else {
                    reject!("a packed path has 64 bits, and this number has more");
                };
                packed::unpack(word, *family, self.size, steps)?;
            }
            _ => word::read(text, field(text, self.symbols), *family, self.symbols, steps)?,
        }
        self.validated()
    }

    #[inline]
    fn validated(&self) -> Result<&Path> {
        self.path.family.check(&self.path.steps)?;
        match self.size {
            Some(size) if size != self.path.size() => {
                reject!("the path has size {}, but --size is {size}", self.path.size())
            }
            _ => Ok(&self.path),
        }
    }

    /// Calls `visit` with each path in `input`, as it arrives, and stops at the first
    /// error, which names its line.
    ///
    /// Text has one path a line, in UTF-8, or in UTF-16 with a byte-order mark. Blank
    /// lines, lines that start with `#`, and what follows a path after a tab are skipped.
    pub fn read(
        &mut self,
        input: impl Read,
        mut visit: impl FnMut(&Path) -> Result<()>,
    ) -> Result<()> {
        let (family, size, symbols) = (self.path.family, self.size, self.symbols);
        if self.format.is_binary() {
            packed::check_size(family, size)?;
            return packed::for_each(input, |word| {
                self.path.steps.clear();
                packed::unpack(word, family, size, &mut self.path.steps)?;
                visit(self.validated()?)
            });
        }
        lines::for_each(input, LONGEST_PATH, limits::PATH, |line| {
            if is_skipped(line, symbols) { Ok(()) } else { visit(self.parse(line)?) }
        })
    }
}

/// Calls `visit` with each rank in `input`, one a line, under the rules of [`Reader::read`].
pub fn read_ranks(input: impl Read, mut visit: impl FnMut(Natural) -> Result<()>) -> Result<()> {
    lines::for_each(input, LONGEST_RANK, limits::RANK, |line| match line.trim_start() {
        line if is_skipped(line, None) => Ok(()),
        line => visit(line[field(line, None)].parse()?),
    })
}

/// Reads a Dyck path, as [`Reader::parse`] does.
impl FromStr for Path {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Reader::new(Family::Dyck).parse(text).cloned()
    }
}

fn is_symbol(c: char, symbols: Option<Symbols>) -> bool {
    symbols.is_some_and(|symbols| symbols.step(c).is_some())
}

/// Joined files have a byte-order mark in the middle, so that counts as space too.
fn is_space(c: char, symbols: Option<Symbols>) -> bool {
    (c.is_whitespace() || c == '\u{feff}') && !is_symbol(c, symbols)
}

/// Whether a line is blank or a comment. A word in symbols that include `#` is neither.
#[inline]
fn is_skipped(line: &str, symbols: Option<Symbols>) -> bool {
    match line.chars().find(|&c| !is_space(c, symbols)) {
        Some('#') => !line[field(line, symbols)].chars().all(|c| is_symbol(c, symbols)),
        first => first.is_none(),
    }
}

/// The part of a line that holds its value: before any tab, less spaces and quotes.
fn field(line: &str, symbols: Option<Symbols>) -> Range<usize> {
    // The empty word with `--show` is nothing, and then a tab and a 0 for each column.
    if line.strip_prefix('\t').is_some_and(|shown| shown.split('\t').all(|value| value == "0")) {
        return 0..0;
    }
    let padding = |c: char| is_space(c, symbols) || QUOTES.contains(&c) && !is_symbol(c, symbols);
    let indented = line.trim_start_matches(|c| is_space(c, symbols));
    let first = indented.split('\t').next().unwrap_or_default();
    let value = first.trim_start_matches(padding);
    let start = line.len() - indented.len() + first.len() - value.len();
    start..start + value.trim_end_matches(padding).len()
}
