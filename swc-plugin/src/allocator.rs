//! The host makes an instance for each file and then discards its memory, so this allocator can be simple and fast.
//! It reuses only small blocks. That is worth doing because the first touch of each page is slow.

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;
use std::ptr::{null_mut, with_exposed_provenance_mut};

const PAGE: usize = 1 << 16;
/// Growing is a call to the host.
const MIN_GROWTH: usize = 64 * PAGE;
/// Each block's size and address are multiples of this.
const UNIT: usize = 8;

unsafe extern "C" {
    /// Adds whole pages to the memory. Gives their address, or `usize::MAX` if there are no more.
    safe fn sbrk(size: usize) -> usize;
}

#[global_allocator]
static ALLOCATOR: Allocator =
    Allocator { unused: Cell::new((0, 0)), freed: [const { Cell::new(null_mut()) }; 64] };

struct Allocator {
    /// The start and the end of the memory that no block has had yet.
    unused: Cell<(usize, usize)>,
    /// For each size in units: the block that was freed last, which holds the address of the one before.
    freed: [Cell<*mut u8>; 64],
}

impl Allocator {
    #[inline(never)]
    fn new_block(&self, size: usize, align: usize) -> *mut u8 {
        let (mut start, mut end) = self.unused.get();
        if size + align > end - start {
            let growth = (size + align).max(MIN_GROWTH).next_multiple_of(PAGE);
            start = sbrk(growth);
            let Some(grown) = start.checked_add(growth) else { return null_mut() };
            end = grown;
        }
        start = (start + align - 1) & !(align - 1);
        self.unused.set((start + size, end));
        with_exposed_provenance_mut(start)
    }
}

// SAFETY: wasm32-wasip1 has no threads.
unsafe impl Sync for Allocator {}

// SAFETY: a block is either a freed one of its size, or lies in this allocator's pages beyond all earlier blocks.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (units, align) = (layout.size().div_ceil(UNIT), layout.align());
        if let Some(last) = self.freed.get(units).filter(|last| !last.get().is_null() && align <= UNIT) {
            // SAFETY: `dealloc` wrote an address there.
            return last.replace(unsafe { last.get().cast::<*mut u8>().read() });
        }
        self.new_block(units * UNIT, align)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if let Some(last) = self.freed.get(layout.size().div_ceil(UNIT)) {
            // SAFETY: the block is ours again, and a unit has room for an address.
            unsafe { block.cast::<*mut u8>().write(last.replace(block)) }
        }
    }
}
