#![no_main]

texelgl_fuzz::fuzz_topic!("blocks");
