// The one vtable of every interface that Java serves. Each slot from 3 on, and QueryInterface, notes its number and
// goes to one routine, which lays all arguments out as an array and calls entry_call(slot, arguments, doubles).
// On 64-bit Windows the caller owns the stack, so that routine need not know how many arguments there are.

        .altmacro
        .set SLOTS, 64                  // Face.SLOTS in Java

        .macro thunk slot
thunk\slot:
        movl $\slot, %eax
        jmp spill
        .endm

        .macro address slot
        .quad thunk\slot
        .endm

        .macro from_slot_3 action
        .set next, 3
        .rept SLOTS - 3
        \action %next
        .set next, next + 1
        .endr
        .endm

        .text
        thunk 0
        from_slot_3 thunk

        .seh_proc spill
spill:
        // The caller left room for the four register arguments just below its stack arguments.
        movq %rcx, 8(%rsp)
        movq %rdx, 16(%rsp)
        movq %r8, 24(%rsp)
        movq %r9, 32(%rsp)
        subq $72, %rsp
        .seh_stackalloc 72
        .seh_endprologue
        // A double among those four came in the XMM register of its position instead.
        movsd %xmm1, 40(%rsp)
        movsd %xmm2, 48(%rsp)
        movsd %xmm3, 56(%rsp)
        movl %eax, %ecx
        leaq 80(%rsp), %rdx
        leaq 32(%rsp), %r8
        call entry_call
        addq $72, %rsp
        ret
        .seh_endproc

        .section .rdata, "dr"
        .balign 8
        .globl ENTRY_VTABLE
ENTRY_VTABLE:
        .quad thunk0, entry_add_reference, entry_release
        from_slot_3 address
