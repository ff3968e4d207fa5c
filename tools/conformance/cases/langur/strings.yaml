format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  string-quoting-forms:
    source: |
      writeln "tab\there \"q\" \\ \x41\u00E9\U0001F600"
      writeln qs/say "hi"\t!/
      writeln QS/raw \n stays/
      writeln qs:ni"{{not interpolated}}"
      writeln len(zls)
      writeln fw/red green  blue/
    output: |
      tab	here "q" \ Aé😀
      say "hi"	!
      raw \n stays
      {{not interpolated}}
      0
      ["red", "green", "blue"]

  block-strings:
    source: |
      val who = "world"
      val text = qs:block END
      hello {{who}}
        indented
      END
      writeln text
      val flush = QS:lead:block STOP
          one\n
            two
          STOP
      writeln flush
    output: |
      hello world
        indented
      one\n
      two

  interpolation-of-expressions:
    source: |
      val items = ["pen", "ink"]
      val price = {"pen": 1.20}
      writeln "{{len(items)}} items: {{items}}; first costs {{price[items[1]] * 2}}"
      writeln "{{if(len(items) > 1: "many"; "one")}} {{null}} {{1..3}}"
    output: |
      2 items: ["pen", "ink"]; first costs 2.40
      many null 1 .. 3

  interpolation-alignment-and-limits:
    source: |
      val w = "kiwi"
      writeln "[{{w:7}}] [{{w:-7}}] [{{w:7(.)}}] [{{w:2}}]"
      val long = "abcdefghij"
      writeln "{{long:L4}} {{long:L-4}} {{long:L6(..)}} {{long:L3:5(*)}}"
    output: |
      [   kiwi] [kiwi   ] [...kiwi] [kiwi]
      abcd ghij abcd.. **abc

  interpolation-function-escape-and-code-point-modifiers:
    source: |
      val shout = fn(s) { ucase(s) ~ "!" }
      val word, lines, code = "hey", "a\nb", 9731
      writeln "{{word:fn shout}} {{word:fn shout:6}} {{lines:esc}} {{code:cp}}"
    output: |
      HEY!   HEY! a\nb ☃

  strings-index-by-code-point:
    source: |
      val s = "a😀éz"
      writeln len(s), " ", s[2], " ", s[-1], " ", s[1..2]
      writeln s2s(s, of=2..3), " ", s2s(s, of=4..1), " ", s2s(s, of=9, alt="?")
      for c in s { write c, " " }
      writeln()
    output: "4 128512 122 [97, 128512]\n😀é zé😀a ?\n97 128512 233 122\ \n"

  append-treats-numbers-as-code-points:
    source: |
      writeln "item" ~ 49, " ", "item" ~ string(49), " ", 72 ~ 105, " ", "" ~ 'a'..'e'
      writeln "x" ~ null, " ", null ~ [1]
      [1] ~ 2
      catch { writeln "a list appends only lists" }
      "a" + "b"
      catch { writeln "plus does not join strings" }
    output: |
      item1 item49 Hi abcde
      x [1]
      a list appends only lists
      plus does not join strings

  case-and-trim-functions:
    source: |
      writeln ucase("école"), " ", lcase("ÉCOLE"), " ", ucase('q')
      writeln "[", trim(" \t a b \n"), "][", ltrim("  a "), "][", rtrim("  a "), "]"
    output: |
      ÉCOLE école 81
      [a b][a ][  a]

  split-and-join:
    source: |
      writeln split("a,b,,c", delim=","), split("a,b,c", delim=",", max=2)
      writeln split("día"), split("a1b22c", delim=RE/\d+/)
      writeln split("1234567", delim=3), split("1234567", delim=-3)
      writeln join([1, "two", 4.0], delim="-"), " ", join(fw/x y/)
    output: |
      ["a", "b", "", "c"]["a", "b,c"]
      ["d", "í", "a"]["a", "b", "c"]
      ["123", "456", "7"]["1", "234", "567"]
      1-two-4.0 xy

  encoding-functions:
    source: |
      writeln s2b("é€"), " ", b2s([104, 195, 169]), " ", s2cp("hé"), " ", cp2s([72, 105..107])
      writeln s2n("7bZ"), " ", len(nfd("é")), " ", len(nfc("e\u0301")), " ", nfkc("\uFB01")
      writeln len(s2gc("e\u0301a")), " ", reverse("abe\u0301") == "e\u0301ba"
    output: |
      [195, 169, 226, 130, 172] hé [104, 233] Hijk
      [7, 11, 35] 2 1 fi
      2 true

  transliteration:
    source: |
      writeln tran("hello", by='a'..'z', with='A'..'Z')
      writeln tran("a<b>&", by=["<", ">", "&"], with=["&lt;", "&gt;", "&amp;"])
      writeln tran("sos", with={"s": "...", "o": "---"}, delim=" ")
    output: |
      HELLO
      a&lt;b&gt;&amp;
      ... --- ...
