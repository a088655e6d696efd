//! The options that choose a class of paths, and how its ranks count.

use anyhow::Result;
use clap::Args;
use dyck::{Class, Filter, Index, Order};

use super::values::{FamilyOption, choice};

#[derive(Args)]
pub struct ClassOptions {
    #[command(flatten)]
    paths: FamilyOption,

    /// Keep the paths that pass a test, such as 'height <= 4'
    ///
    /// TEST is 'STAT OP INT', where OP is =, ==, !=, <, <=, > or >=, or several such with 'and'
    /// between. Conditions may be repeated and mixed, and all must hold.
    #[arg(long = "where", value_name = "TEST", value_parser = tests, help_heading = "Paths")]
    tests: Vec<Tests>,

    /// Keep the paths in which grep -E finds this, in U, D and F or in 1, 0 and 2
    #[arg(long = "match", value_name = "REGEX", help_heading = "Paths")]
    matches: Vec<String>,

    /// Keep the paths in which it does not
    #[arg(long, value_name = "REGEX", help_heading = "Paths")]
    avoid: Vec<String>,
}

#[derive(Clone)]
struct Tests(Vec<Filter>);

fn tests(text: &str) -> dyck::Result<Tests> {
    let words: Vec<&str> = text.split_whitespace().collect();
    let tests = words.split(|word| word.eq_ignore_ascii_case("and") || *word == "&&");
    tests.map(|words| words.join(" ").parse()).collect::<dyck::Result<_>>().map(Tests)
}

impl ClassOptions {
    pub fn class(&self) -> dyck::Result<Class> {
        let mut tests = self.tests.iter().flat_map(|tests| tests.0.iter().copied());
        let class = tests.try_fold(Class::new(self.paths.family), Class::filter)?;
        let class =
            self.matches.iter().try_fold(class, |class, pattern| class.matching(pattern))?;
        self.avoid.iter().try_fold(class, |class, pattern| class.avoiding(pattern))
    }
}

#[derive(Args)]
pub struct RankOptions {
    /// The order that the listing and its ranks follow
    #[arg(long, default_value_t, value_parser = choice(Order::all(), about_order), help_heading = "Paths")]
    pub order: Order,

    /// Make ranks, skips and shards count the members of the class, as rank and unrank always do
    #[arg(long, help_heading = "Paths")]
    pub renumber: bool,
}

fn about_order(order: &Order) -> Option<String> {
    let about = match order {
        Order::Paper => "that of Bernini, Fanti and Grazzini",
        Order::Lex => "sorted bits words, as in SageMath, FindStat and the OEIS",
        _ => "lex backwards",
    };
    Some(about.into())
}

impl RankOptions {
    /// The index of the members of `class`.
    pub fn members(&self, class: &Class) -> Result<Index> {
        Ok(Index::of(class)?.order(self.order))
    }

    /// The index for `--show rank`.
    pub fn shown(&self, class: &Class) -> Result<Index> {
        if self.renumber { self.members(class) } else { self.members(&Class::new(class.family())) }
    }
}
