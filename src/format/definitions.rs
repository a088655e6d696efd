//! Every format. The help, the family check and the error messages follow from this list.

use super::Symbols;
use super::object::{
    Object, integer, involution, noncrossing, partition, permutations, polyomino, positions,
    schensted, sequences, trees, triangulation,
};
use crate::path::Family;

pub(super) struct Definition {
    pub(super) name: &'static str,
    pub(super) about: &'static str,
    pub(super) families: &'static [Family],
    pub(super) kind: Kind,
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    /// One character a step.
    Word(Symbols),
    /// A word as a JSON list.
    List,
    Tokens,
    Packed,
    Mountain,
    Svg,
    Tikz,
    /// One JSON value a line.
    Object(Object),
}

const ALL: &[Family] = Family::ALL;
const DYCK: &[Family] = &[Family::Dyck];

/// The first is the default.
pub(super) static DEFINITIONS: [Definition; 27] = [
    Definition {
        name: "bits",
        about: "1 for up, 0 for down, 2 for flat",
        families: ALL,
        kind: Kind::Word(Symbols::BITS),
    },
    Definition {
        name: "parens",
        about: "( for up, ) for down, . for flat",
        families: ALL,
        kind: Kind::Word(Symbols::ascii(*b"().")),
    },
    Definition {
        name: "steps",
        about: "U for up, D for down, F for flat",
        families: ALL,
        kind: Kind::Word(Symbols::ascii(*b"UDF")),
    },
    Definition {
        name: "tokens",
        about: "numbers: kind i of K opens with i and closes with K + i",
        families: DYCK,
        kind: Kind::Tokens,
    },
    Definition {
        name: "packed",
        about: "one little-endian 64-bit integer a path",
        families: ALL,
        kind: Kind::Packed,
    },
    Definition {
        name: "mountain",
        about: "a picture in ASCII",
        families: ALL,
        kind: Kind::Mountain,
    },
    Definition { name: "svg", about: "one sheet of pictures", families: ALL, kind: Kind::Svg },
    Definition { name: "tikz", about: "a picture for LaTeX", families: ALL, kind: Kind::Tikz },
    Definition {
        name: "heights",
        about: "the height of every point",
        families: ALL,
        kind: Kind::Object(sequences::HEIGHTS),
    },
    Definition {
        name: "area-sequence",
        about: "the height at which each up step starts",
        families: DYCK,
        kind: Kind::Object(sequences::AREA),
    },
    Definition {
        name: "perm-312",
        about: "a permutation that avoids 312",
        families: DYCK,
        kind: Kind::Object(permutations::AVOIDING_312),
    },
    Definition {
        name: "perm-132",
        about: "a permutation that avoids 132",
        families: DYCK,
        kind: Kind::Object(permutations::AVOIDING_132),
    },
    Definition {
        name: "perm-321",
        about: "a permutation that avoids 321",
        families: DYCK,
        kind: Kind::Object(schensted::AVOIDING_321),
    },
    Definition {
        name: "involution",
        about: "each step's matching step",
        families: &[Family::Dyck, Family::Motzkin],
        kind: Kind::Object(involution::INVOLUTION),
    },
    Definition {
        name: "shuffle",
        about: "the positions of the ups, then of the downs",
        families: &[Family::Dyck, Family::Grand],
        kind: Kind::Object(positions::SHUFFLE),
    },
    Definition {
        name: "polyomino",
        about: "a parallelogram polyomino's columns",
        families: DYCK,
        kind: Kind::Object(polyomino::POLYOMINO),
    },
    Definition {
        name: "binary-tree",
        about: "nested [left,right], with null for a leaf",
        families: DYCK,
        kind: Kind::Object(trees::BINARY),
    },
    Definition {
        name: "ordered-tree",
        about: "nested lists of children",
        families: DYCK,
        kind: Kind::Object(trees::ORDERED),
    },
    Definition {
        name: "noncrossing",
        about: "a noncrossing partition's blocks",
        families: DYCK,
        kind: Kind::Object(noncrossing::PARTITION),
    },
    Definition {
        name: "triangulation",
        about: "the diagonals of a triangulated polygon",
        families: DYCK,
        kind: Kind::Object(triangulation::TRIANGULATION),
    },
    Definition {
        name: "tableau",
        about: "a standard Young tableau of two rows",
        families: DYCK,
        kind: Kind::Object(positions::TABLEAU),
    },
    Definition {
        name: "list",
        about: "the digits of bits, as SageMath and FindStat take them",
        families: ALL,
        kind: Kind::List,
    },
    Definition {
        name: "integer",
        about: "bits as a binary number, as in OEIS A014486",
        families: DYCK,
        kind: Kind::Object(integer::INTEGER),
    },
    Definition {
        name: "partition",
        about: "the partition between the path and the pyramid",
        families: DYCK,
        kind: Kind::Object(partition::PARTITION),
    },
    Definition {
        name: "perm-231",
        about: "a permutation that avoids 231",
        families: DYCK,
        kind: Kind::Object(permutations::AVOIDING_231),
    },
    Definition {
        name: "perm-213",
        about: "a permutation that avoids 213",
        families: DYCK,
        kind: Kind::Object(permutations::AVOIDING_213),
    },
    Definition {
        name: "perm-123",
        about: "a permutation that avoids 123",
        families: DYCK,
        kind: Kind::Object(schensted::AVOIDING_123),
    },
];
