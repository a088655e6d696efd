//! The order, the three operations, the succession rules and the counts.

use std::io::Read;

use dyck::{Family, Op, Path, Walk};

use crate::harness::*;
use crate::oracle;

struct Node {
    word: String,
    label: (usize, usize),
    level: usize,
    op: Option<Op>,
}

fn nodes(family: Family, size: usize) -> Vec<Node> {
    let (mut walk, mut op, mut nodes) = (Walk::new(family, size).unwrap(), None, Vec::new());
    loop {
        nodes.push(Node {
            word: walk.path().to_string(),
            label: walk.label(),
            level: walk.level(),
            op,
        });
        op = walk.step();
        if op.is_none() {
            assert_eq!(walk.path().to_string(), nodes.last().unwrap().word, "it stays on the last");
            return nodes;
        }
    }
}

#[test]
fn every_way_of_listing_sorts_the_cores() {
    for (family, most) in [(Family::Dyck, 9), (Family::Grand, 8), (Family::Motzkin, 11)] {
        for size in 0..=most {
            let (expected, listing) = (oracle::sorted(family, size), listing(family, size));
            assert!(nodes(family, size).iter().map(|node| &node.word).eq(&expected));
            assert_eq!(words(&listing), expected);
            assert_eq!(lines(&format!("{size} --family {family}")), expected);
            assert_eq!(listing.count().to_u64(), Some(expected.len() as u64));

            let mut visited = Vec::new();
            listing.for_each(|steps| visited.push(Path::new(family, steps).unwrap().to_string()));
            assert_eq!(visited, expected);

            let base = if family == Family::Motzkin { 4 } else { 2 };
            let value = |word: &String| u64::from_str_radix(&format!("0{word}"), base).unwrap();
            let mut packed = Vec::new();
            listing.for_each_packed(|word| packed.push(word)).unwrap();
            assert!(expected.iter().map(value).eq(packed));
            let file = bytes(&format!("{size} --family {family} -f packed"), "");
            assert!(expected.iter().map(value).flat_map(u64::to_le_bytes).eq(file));
        }
    }
}

#[test]
fn listings_match_the_digests_with_every_kernel() {
    for kernel in kernels() {
        for row in vectors("digests") {
            let mut command = command(&format!("{} --family {}", row["n"], row["family"]));
            let output = command.env("DYCK_KERNEL", kernel).output().unwrap();
            assert_eq!(digest(output.stdout), row["sha256 of the bits listing"], "{kernel}");
        }
    }
}

/// Listings too long to finish use the largest templates.
#[test]
fn the_tuned_path_matches_the_plain_engine_inside_endless_listings() {
    for (family, size) in
        FAMILIES.into_iter().flat_map(|family| [17, 18, 26].map(|size| (family, size)))
    {
        let shard = listing(family, size).shard(1, 3).unwrap().limit(20_000);
        let formats = ["bits", "packed", "mountain", "perm-312"];
        for format in &formats[..if family == Family::Dyck { 4 } else { 3 }] {
            let expected = printed(family, &style(format), &shard);
            let mut child = command(&format!("{size} --family {family} --shard 1/3 -f {format}"))
                .spawn()
                .unwrap();
            let mut start = vec![0; expected.len()];
            child.stdout.take().unwrap().read_exact(&mut start).unwrap();
            assert!(
                start == expected && child.wait().unwrap().success(),
                "{family} {size} {format}"
            );
        }
    }
}

#[test]
fn words_can_be_spelt_in_any_symbols() {
    let bits = dyck("9 --family motzkin");
    for (option, symbols) in [
        ("-f parens", "()."),
        ("-f steps", "UDF"),
        ("--symbols=-+0", "-+0"),
        ("--symbols ↗↘→", "↗↘→"),
    ] {
        let spell = |c| "102".find(c).map_or(c, |at| symbols.chars().nth(at).unwrap());
        assert_eq!(
            dyck(&format!("9 --family motzkin {option}")),
            bits.chars().map(spell).collect::<String>()
        );
    }
    assert_eq!(dyck("2 --symbols []"), "[[]]\n[][]\n");
}

#[test]
fn each_operation_does_what_the_paper_says() {
    let last_descent = |word: &str| word.trim_end_matches('0').len();
    for size in 3..=9 {
        for pair in nodes(Family::Dyck, size).windows(2) {
            let mut word = pair[0].word.clone();
            match pair[1].op.unwrap() {
                // Take off the first and last steps, and put a peak on top of the last descent.
                Op::Op1 => {
                    word = word[1..word.len() - 1].to_string();
                    word.insert_str(last_descent(&word), "10");
                }
                // Overturn the rightmost peak.
                Op::Op2 => {
                    let peak = word.rfind("10").unwrap();
                    word.replace_range(peak..peak + 2, "01");
                }
                // Take off the last small pyramid, put an up step first, and a down step
                // at the second-last point of the last ascent.
                Op::Op3 => {
                    word = format!("1{}", word.strip_suffix("10").unwrap());
                    word.insert(last_descent(&word) - 1, '0');
                }
            }
            assert_eq!(word, pair[1].word);
        }
    }
}

#[test]
fn the_operations_run_as_often_as_they_should() {
    for size in 2..=9 {
        let nodes = nodes(Family::Dyck, size);
        let smaller = oracle::sorted(Family::Dyck, size - 1).len();
        for op in [Op::Op1, Op::Op3] {
            assert_eq!(nodes.iter().filter(|node| node.op == Some(op)).count(), smaller - 1);
        }
        assert!(!nodes.windows(3).any(|run| run.iter().all(|node| node.op == Some(Op::Op3))));
        assert_eq!(nodes.last().unwrap().word, "1".repeat(size - 1) + &"0".repeat(size - 1) + "10");
    }
}

fn succession(family: Family, (d, a): (usize, usize), is_root: bool) -> Vec<(usize, usize)> {
    match family {
        _ if a == 0 => vec![],
        Family::Dyck => (1..=d).rev().map(|s| (s, s.min(a) - 1)).collect(),
        Family::Grand => (0..=d).rev().map(|s| (s, a - 1)).collect(),
        _ if is_root => Vec::from_iter((a >= 2).then(|| (1, a - 2))),
        _ => (0..=d)
            .rev()
            .flat_map(|s| [(a >= 2).then(|| (s + 1, a - 2)), Some((s, a - 1))])
            .flatten()
            .collect(),
    }
}

#[test]
fn sons_follow_the_succession_rule_and_theta() {
    for (family, size) in
        FAMILIES.into_iter().flat_map(|family| (0..=8).map(move |size| (family, size)))
    {
        let nodes = nodes(family, size);
        for (rank, father) in nodes.iter().enumerate() {
            let below = nodes[rank + 1..].iter().take_while(|node| node.level > father.level);
            let sons: Vec<&Node> = below.filter(|node| node.level == father.level + 1).collect();
            let labels: Vec<_> = sons.iter().map(|son| son.label).collect();
            assert_eq!(labels, succession(family, father.label, rank == 0), "{}", father.word);
            let theta: Vec<_> =
                path(family, &father.word).sons().map(|son| son.to_string()).collect();
            assert!(sons.iter().map(|son| &son.word).eq(&theta), "{family} {}", father.word);
        }
    }
}

#[test]
fn a_dyck_label_is_the_last_descent_and_the_lowest_valley() {
    for Node { word, label, .. } in &nodes(Family::Dyck, 8)[1..] {
        let valleys =
            word.match_indices("01").map(|(at, _)| oracle::heights(word)[at + 1] as usize);
        assert_eq!(*label, (word.len() - word.trim_end_matches('0').len(), valleys.min().unwrap()));
    }
}

#[test]
fn the_preorder_of_theta_is_the_listing() {
    fn preorder(path: &Path, words: &mut Vec<String>) {
        words.push(path.to_string());
        path.sons().for_each(|son| preorder(&son, words));
    }
    for family in FAMILIES {
        let mut visited = Vec::new();
        preorder(&Walk::new(family, 9).unwrap().path(), &mut visited);
        assert_eq!(visited, words(&listing(family, 9)));
    }
}

#[test]
fn counts_are_those_of_the_oeis() {
    // A000108, A000984 and A001006.
    for (family, size, count) in [
        ("dyck", 18, "477638700"),
        ("dyck", 30, "3814986502092304"),
        ("dyck", 100, "896519947090131496687170070074100632420837521538745909320"),
        ("grand", 20, "137846528820"),
        ("grand", 50, "100891344545564193334812497256"),
        ("motzkin", 20, "50852019"),
        ("motzkin", 29, "593742784829"),
    ] {
        assert_eq!(dyck(&format!("{size} --family {family} --count")), format!("{count}\n"));
    }
}

#[test]
fn large_counts_agree_with_counting_walks_modulo_a_prime() {
    use oracle::PRIME;
    for (family, size) in [(Family::Dyck, 1001), (Family::Grand, 1000), (Family::Motzkin, 2001)] {
        let (length, flat) = if family == Family::Motzkin { (size, 1) } else { (2 * size, 0) };
        let axis = if family == Family::Grand { length + 1 } else { 1 };
        let mut ways = vec![0; axis + length + 2];
        ways[axis] = 1;
        for _ in 0..length {
            let next = ways.windows(3).map(|near| (near[0] + flat * near[1] + near[2]) % PRIME);
            ways = [0].into_iter().chain(next).chain([0]).collect();
        }
        let digits = listing(family, size).count().to_string();
        assert_eq!(oracle::residue(&digits), ways[axis]);
    }
}

/// Lines of odd and of even length fall differently across cache lines.
#[test]
fn symbols_of_any_width_replace_the_digits() {
    for selection in ["11", "13 --family motzkin", "14 --family motzkin", "33 -n 40000"] {
        let digits = dyck(selection);
        for symbols in ["éñø", "↗↘→", "𝑈😀𝐹", "é↘F"] {
            let [up, down, flat] = symbols.chars().collect::<Vec<_>>()[..] else { panic!() };
            let spell =
                |digit: char| digit.to_digit(3).map_or('\n', |d| [down, up, flat][d as usize]);
            let expected: String = digits.chars().map(spell).collect();
            assert!(dyck(&format!("{selection} --symbols {symbols}")) == expected, "{selection}");
        }
    }
}
