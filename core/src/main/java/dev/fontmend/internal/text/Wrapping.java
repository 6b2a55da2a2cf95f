package dev.fontmend.internal.text;

/** Breaks long text into lines for a terminal. */
public final class Wrapping {
    private static final int LEAST_ROOM = 40;

    private Wrapping() {}

    /** Breaks at spaces so that lines fit the width, and indents every line but the first. */
    public static String of(String text, int indent, int width) {
        int room = Math.max(LEAST_ROOM, width - indent);
        StringBuilder wrapped = new StringBuilder();
        int start = 0;
        while (text.length() - start > room) {
            int space = text.lastIndexOf(' ', start + room);
            int end = space > start ? space : text.indexOf(' ', start + room);
            if (end < 0) {
                break;
            }
            wrapped.append(text, start, end).append('\n').append(" ".repeat(indent));
            start = end + 1;
        }
        return wrapped.append(text, start, text.length()).toString();
    }
}
