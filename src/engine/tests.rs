//! What only the inside can see: the cells. `tests/suite/engine.rs` checks the paths.

use super::*;

fn cells(ring: &Ring) -> Vec<crate::Step> {
    let mut unturned = ring.clone();
    unturned.point_at(0);
    unturned.steps().collect()
}

#[test]
fn a_step_changes_a_bounded_number_of_cells() {
    for (family, bound) in [(Family::Dyck, 4), (Family::Grand, 2), (Family::Motzkin, 3)] {
        let mut most = 0;
        for size in (0..=9).chain([31, 32, 33, 64, 65, 200]) {
            let mut walk = Walk::from_root(family, size);
            let capacity = walk.ancestors.capacity();
            let mut before = cells(&walk.ring);
            for _ in 0..50_000 {
                if walk.step().is_none() {
                    break;
                }
                let after = cells(&walk.ring);
                most = most.max(before.iter().zip(&after).filter(|(a, b)| a != b).count());
                before = after;
            }
            assert_eq!(walk.ancestors.capacity(), capacity, "the stack never grows");
        }
        assert_eq!(most, bound, "{family}");
    }
}

#[test]
fn the_pointer_moves_as_the_paper_says() {
    let mut walk = Walk::from_root(Family::Dyck, 8);
    let mut pointer = walk.ring.pointer();
    while let Some(op) = walk.step() {
        match op {
            Op::Op1 => pointer += 1,
            Op::Op2 => {}
            Op::Op3 => pointer -= 1,
        }
        assert_eq!(walk.ring.pointer(), pointer);
    }
}
