//! What must hold of any sequence. It is played twice, the second time without the calls that
//! failed, without failed allocations, and over a heap of other bytes. Both must give the same.

use std::sync::Once;

use crate::contexts::Contexts;
use crate::gl::*;
use crate::library::gl;
use crate::player::{Outcome, Player};
use crate::{images, snapshot};

/// What a sequence did.
pub struct Summary {
    /// Of all its answers and of the state that it left; none if memory ran out in drawing.
    pub hash: Option<u64>,
    /// How many calls did not fail.
    pub done: usize,
    /// How many times a call ran out of memory because an allocation was made to fail.
    pub shortages: usize,
}

/// Loads the library, and has it start its threads while there is memory for them.
pub fn prepare() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        // SAFETY: no other thread reads the environment yet.
        unsafe { std::env::set_var("TEXELGL_MEMORY_LIMIT", "16M") };
        let _contexts = Contexts::new();
        snapshot::state_names();
        images::block_of(0);
        let pixels = vec![0u8; 3 << 20];
        gl!(glTexImage2D(TEXTURE_2D, 0, RGBA16F, 1024, 1024, 0, RGB, BYTE, pixels.as_ptr()));
    });
}

/// Panics at a finding, unless the library has crashed first.
pub fn judge(sequence: &str) -> Summary {
    prepare();
    let mut player = Player::new(0xa5);
    let outcomes: Vec<_> = sequence.lines().map(|line| (line, player.play(line))).collect();
    let done = outcomes.iter().filter(|it| it.1 != Outcome::Refused).count();
    let summary = Summary { hash: None, done, shortages: player.shortages };
    let state = player.finish();
    if outcomes.iter().any(|it| it.1 == Outcome::Spoilt) {
        check_nothing_is_held();
        return summary;
    }

    let (mut player, mut hashes) = (Player::new(0x3c), Vec::new());
    for (number, (line, outcome)) in outcomes.into_iter().enumerate() {
        if let Outcome::Done(hash) = outcome {
            assert_eq!(player.play(line), outcome, "line {} differs: {line}", number + 1);
            hashes.push(hash);
        }
    }
    for ((part, first), (_, second)) in state.into_iter().zip(player.finish()) {
        assert!(first == second, "the state differs in its {part}");
        hashes.push(first);
    }
    check_nothing_is_held();
    let bytes: Vec<_> = hashes.into_iter().flat_map(u64::to_le_bytes).collect();
    Summary { hash: Some(snapshot::hash(&bytes)), ..summary }
}

fn check_nothing_is_held() {
    assert_eq!(gl!(texelglGetTextureBytes()), 0, "textures have outlived their contexts");
}
