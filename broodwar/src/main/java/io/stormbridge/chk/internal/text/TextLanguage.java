package io.stormbridge.chk.internal.text;

/** A language that the detector knows, with the code page of its speakers' PCs. The earlier one wins a tie. */
enum TextLanguage {
    KOREAN("ko", CodePage.KOREAN, 0),
    /** Has no accents of its own, so it stands for symbols, stray keys and the Western languages not listed. */
    ENGLISH("en_GB", CodePage.WESTERN, 3),
    GERMAN("de", CodePage.WESTERN, 4),
    SPANISH("es", CodePage.WESTERN, 4),
    FRENCH("fr", CodePage.WESTERN, 4),
    PORTUGUESE("pt_BR", CodePage.WESTERN, 5),
    SWEDISH("sv", CodePage.WESTERN, 5),
    ITALIAN("it", CodePage.WESTERN, 5),
    FINNISH("fi", CodePage.WESTERN, 6),
    DANISH("da", CodePage.WESTERN, 6),
    CHINESE("zh_CN", CodePage.CHINESE, 5),
    RUSSIAN("ru", CodePage.CYRILLIC, 5),
    UKRAINIAN("uk", CodePage.CYRILLIC, 8),
    BULGARIAN("bg", CodePage.CYRILLIC, 8),
    JAPANESE("ja", CodePage.JAPANESE, 6),
    POLISH("pl", CodePage.CENTRAL_EUROPEAN, 6),
    CZECH("cs", CodePage.CENTRAL_EUROPEAN, 7),
    HUNGARIAN("hu", CodePage.CENTRAL_EUROPEAN, 7),
    SLOVAK("sk", CodePage.CENTRAL_EUROPEAN, 9),
    SERBO_CROATIAN("sr@latin", CodePage.CENTRAL_EUROPEAN, 9),
    ROMANIAN("ro", CodePage.CENTRAL_EUROPEAN, 9),
    /** English in which letters are swapped for lookalikes in either case, as in "ÐârK £ôRÐ". */
    DECORATED("", CodePage.WESTERN, 12);

    /** The name of the language in the tables, which is that of its gettext locale. */
    final String locale;

    final CodePage page;

    /** An estimate of how rare the language is in the game's files. Each bit halves its share. */
    final int rarityBits;

    TextLanguage(String locale, CodePage page, int rarityBits) {
        this.locale = locale;
        this.page = page;
        this.rarityBits = rarityBits;
    }
}
