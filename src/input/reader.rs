//! Reading paths.

use std::io::Read;
use std::ops::Range;
use std::str::FromStr;

use super::field::Field;
use super::grammar::{Grammar, Shape};
use super::layout::first_cell;
use super::{packed, ranks, values, word};
use crate::error::{Error, Result, refuse, reject};
use crate::format::{Format, Kind, Symbols};
use crate::limits::{self, Limit};
use crate::path::{Family, Path};
use crate::syntax::{Punctuation, Tokens};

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
    field: Option<Field>,
    /// The symbols, in the order of their steps.
    letters: Vec<char>,
    path: Path,
}

impl Reader {
    /// A reader of words.
    pub fn new(family: Family) -> Self {
        let path = Path { family, steps: Vec::new() };
        Self {
            format: Format::default(),
            symbols: None,
            size: None,
            field: None,
            letters: Vec::new(),
            path,
        }
    }

    /// Reads this format. Fails for a picture, and for one that the family lacks.
    pub fn format(self, format: Format) -> Result<Self> {
        Self { format, ..self }.checked()
    }

    /// Reads words spelt in these characters only.
    pub fn symbols(self, symbols: Symbols) -> Result<Self> {
        Self { symbols: Some(symbols), letters: symbols.alphabet().into(), ..self }.checked()
    }

    /// Reads paths of this size only. `packed` needs it, except for Dyck paths.
    pub fn size(self, size: usize) -> Result<Self> {
        Self { size: Some(size), ..self }.checked()
    }

    /// Reads this column of a table. Fails for `packed`, which has none.
    pub fn field(self, field: Field) -> Result<Self> {
        Self { field: Some(field), ..self }.checked()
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
        if self.field.is_some() && format.is_binary() {
            refuse!("--field is for text, and the format {format} is binary");
        }
        let limit = if format.is_binary() { limits::PACKED } else { limits::PATH };
        limit.check(self.size.unwrap_or(0))?;
        Ok(self)
    }

    /// Reads one path. A `packed` one is given as its integer, in decimal.
    pub fn parse(&mut self, text: &str) -> Result<&Path> {
        if self.parse_bare(text.as_bytes()) {
            return Ok(&self.path);
        }
        let value = self.punctuation().trim(text, first_cell(text, self));
        // A word with one step a cell has no first cell of its own.
        if values::parse(self, text, value.clone()).is_ok()
            || text.contains('\t') && values::parse(self, text, 0..text.len()).is_ok()
        {
            return Ok(&self.path);
        }
        values::parse(self, text, value)
    }

    /// Calls `visit` with each path in `input`, as it arrives, and stops at the first
    /// error, which names its line.
    ///
    /// Text is in UTF-8 or UTF-16. It has a path a line, a path in one column of a table,
    /// or a list of paths: the first lines settle which. Titles, headers, blank lines and
    /// comments are skipped.
    pub fn read(
        &mut self,
        input: impl Read,
        mut visit: impl FnMut(&Path) -> Result<()>,
    ) -> Result<()> {
        self.read_all(input, |path| visit(path?))
    }

    /// As [`Self::read`], but what is no path goes to `visit` too, as the reason. The
    /// reading goes on unless `visit` fails.
    pub fn read_all(
        &mut self,
        input: impl Read,
        mut visit: impl FnMut(Result<&Path>) -> Result<()>,
    ) -> Result<()> {
        if !self.format.is_binary() {
            let field = self.field.clone();
            return values::for_each(input, self, field.as_ref(), visit);
        }
        let (family, size) = (self.path.family, self.size);
        packed::check_size(family, size)?;
        packed::for_each(input, |word| {
            self.path.steps.clear();
            let unpacked = packed::unpack(word, family, size, &mut self.path.steps);
            visit(unpacked.and_then(|()| self.validate()).map(|()| &self.path))
        })
    }

    #[inline]
    fn validate(&self) -> Result<()> {
        self.path.family.check(&self.path.steps)?;
        match self.size {
            Some(size) if size != self.path.size() => {
                reject!("the path has size {}, but --size is {size}", self.path.size())
            }
            _ => Ok(()),
        }
    }
}

impl Grammar for Reader {
    type Value = Path;

    /// No format of a path within the size limit needs a longer line, even with spaces.
    const LONGEST: (usize, Limit) = (32 << 20, limits::PATH);

    fn shape(&self) -> Shape {
        match self.format.kind() {
            Kind::Object(object) => object.depth.map_or(Shape::Tree, Shape::List),
            Kind::Packed => Shape::Number,
            _ => Shape::Word,
        }
    }

    fn letters(&self) -> &[char] {
        &self.letters
    }

    fn is_named(&self, header: &str) -> bool {
        let name = header.strip_prefix(self.path.family.name()).unwrap_or(header);
        let is_word = ["path", "paths", "word", "words", "structure"]
            .contains(&name.trim_start_matches([' ', '_', '-']));
        header == self.format.name() || is_word && self.shape() == Shape::Word
    }

    fn reads_blanks(&self) -> bool {
        self.size == Some(0) && self.shape() == Shape::Word
    }

    #[inline]
    fn parse_bare(&mut self, line: &[u8]) -> bool {
        self.path.steps.clear();
        self.symbols.is_none()
            && self.shape() == Shape::Word
            && !line.is_empty()
            && word::read_bare(line, &mut self.path.steps)
            && self.validate().is_ok()
    }

    fn parse(&mut self, line: &str, value: Range<usize>) -> Result<()> {
        let (Path { family, steps }, text) = (&mut self.path, &line[value.clone()]);
        steps.clear();
        match self.format.kind() {
            Kind::Object(_) if text.is_empty() => reject!("expected a list, found nothing"),
            Kind::Object(object) => {
                let mut tokens = Tokens::new(line, value, Punctuation::default());
                (object.read)(&mut tokens, steps)?;
                tokens.end()?;
                // Sizes 0 and 1 are both a triangulation with no diagonals.
                if self.size == Some(0)
                    && text.replace(' ', "").len() == 2
                    && !text.contains(char::is_alphanumeric)
                {
                    steps.clear();
                }
            }
            Kind::Packed => {
                packed::check_size(*family, self.size)?;
                let Some(word) = ranks::natural(text)?.to_u64() else {
                    reject!("a packed path has 64 bits, and this number has more");
                };
                packed::unpack(word, *family, self.size, steps)?;
            }
            _ => {
                word::read(line, value, *family, &self.letters, steps)?;
                if let Err(Error::Input(cause)) = family.check(steps) {
                    match word::hint(text, steps, *family).filter(|_| self.symbols.is_none()) {
                        Some(hint) => reject!("{cause}; {hint}"),
                        None => reject!("{cause}"),
                    }
                }
            }
        }
        self.validate()
    }

    #[inline]
    fn value(&self) -> &Path {
        &self.path
    }
}

/// Reads a Dyck path, as [`Reader::parse`] does.
impl FromStr for Path {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Reader::new(Family::Dyck).parse(text).cloned()
    }
}
