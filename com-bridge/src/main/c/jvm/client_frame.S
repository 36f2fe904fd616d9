// client_frame(function, arguments, result): a call inside a frame that handles exceptions. GCC has no __try.

        .text
        .globl client_frame, client_frame_end
        .seh_proc client_frame
client_frame:
        pushq %rbx
        .seh_pushreg %rbx
        subq $32, %rsp
        .seh_stackalloc 32
        .seh_endprologue
        .seh_handler client_frame_handler, @except
        movq %r8, %rbx
        movq %rcx, %rax
        movq 24(%rdx), %r9
        movq 16(%rdx), %r8
        movq (%rdx), %rcx
        movq 8(%rdx), %rdx
        call *%rax
        movl %eax, (%rbx)
        xorl %eax, %eax
client_frame_end:                       // the handler unwinds to here, with the exception's code in eax
        nop
        addq $32, %rsp
        popq %rbx
        ret
        .seh_endproc
