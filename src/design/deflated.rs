//! Measures deflated data (RFC 1951) before it is unpacked, since a small file can unpack to gigabytes.

use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::{DecompressorOxide, TINFL_LZ_DICT_SIZE, decompress};

/// How many bytes it unpacks to, or `None` if more than `most`. Damaged data is measured as far as the damage.
pub fn unpacked_size(mut deflated: &[u8], most: usize) -> Option<usize> {
    let (mut state, mut window, mut size) = (Box::<DecompressorOxide>::default(), vec![0; TINFL_LZ_DICT_SIZE], 0);
    loop {
        let (status, read, written) = decompress(&mut state, deflated, &mut window, size % TINFL_LZ_DICT_SIZE, 0);
        (deflated, size) = (&deflated[read..], size + written);
        if size > most || status != TINFLStatus::HasMoreOutput {
            return (size <= most).then_some(size);
        }
    }
}
