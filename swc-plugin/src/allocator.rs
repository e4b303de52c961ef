//! Most of a plugin's time goes into building and dropping the syntax tree that the host sends. The host makes a
//! new instance for each file and then discards its memory, so this allocator only ever moves forward.

use std::alloc::{GlobalAlloc, Layout};
use std::arch::wasm32::memory_grow;
use std::cell::Cell;
use std::ptr;

const PAGE: usize = 1 << 16;
/// Growing is a call to the host, and pages cost nothing until they are touched.
const MIN_GROWTH: usize = 64 * PAGE;

#[global_allocator]
static ALLOCATOR: Bump = Bump { next: Cell::new(0), end: Cell::new(0) };

struct Bump {
    next: Cell<usize>,
    end: Cell<usize>,
}

// SAFETY: wasm32-wasip1 has no threads.
unsafe impl Sync for Bump {}

impl Bump {
    /// Moves on to new pages with room for `size` bytes. None when memory has run out.
    #[cold]
    fn grow(&self, size: usize) -> Option<()> {
        let pages = size.max(MIN_GROWTH).div_ceil(PAGE);
        let start = memory_grow::<0>(pages).checked_mul(PAGE)?;
        self.end.set(start.checked_add(pages * PAGE)?);
        self.next.set(start);
        Some(())
    }

    fn room(&self) -> usize {
        self.end.get() - self.next.get()
    }
}

// SAFETY: every block lies in pages that `grow` got for this allocator, beyond all the blocks before it.
unsafe impl GlobalAlloc for Bump {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let padded_size = layout.size() + layout.align();
        if padded_size > self.room() && self.grow(padded_size).is_none() {
            return ptr::null_mut();
        }
        let start = (self.next.get() + layout.align() - 1) & !(layout.align() - 1);
        self.next.set(start + layout.size());
        ptr::with_exposed_provenance_mut(start)
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let growth = size.saturating_sub(layout.size());
        if growth == 0 {
            return block;
        }
        if block.addr() + layout.size() == self.next.get() && growth <= self.room() {
            self.next.set(self.next.get() + growth);
            return block;
        }
        // SAFETY: the caller vouches for the size and for the old block, which the new one does not overlap.
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, layout.size());
            }
            moved
        }
    }
}
