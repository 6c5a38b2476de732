# 是, 有 and 在.
lists:
  surname: 王 李 張 劉 陳 楊 黃 趙 吳 周 林 馬 高 何

rules:
  - id: shi-before-adjective
    category: shi
    message:
      en: an adjective is a predicate by itself, without 是
      zh-Hant: 形容詞可以直接當謂語，前面不用「是」
      zh-Hans: 形容词可以直接当谓语，前面不用“是”
    match:
      - <start> <nominal>|<when>* <noun>|<human>|<venue>|<when>|天氣|<activity>-時間 們? 都|也? (是 => ) 很|非常|太|真|有點兒|特別 <stative> 了? 。|！
      - <start> <human>|<when>|天氣 (是 => ) 很|非常 忙|累|高興|冷|熱|開心 ， 所以|因為|沒有
      - 覺得|認為 <word>* <thing>|<activity> (是 => ) 很|非常 <quality> 。|！
      - <start> <human> 很 (是 => ) 忙|累|漂亮|高 。
    unless: [但, 可是, 不過, 就是, 只是]
    wrong:
      - 這裡的風景是很美。 => 這裡的風景很美。
    right:
      - 天氣是很好，可是我沒空。

  - id: shi-for-very
    category: shi
    message:
      en: an adjective is linked to its subject by 很, not by 是
      zh-Hant: 形容詞當謂語，前面用「很」，不用「是」
      zh-Hans: 形容词当谓语，前面用“很”，不用“是”
    match:
      - <person>|天氣 (是 => 很) 高興|開心|忙|累|漂亮|冷|熱|快樂|緊張|可愛|聰明 <end>
      - <start> <nominal>|<when>+ (是 => 很)
        <quality>-好|多|少|麻煩|困難|危險|安全|健康|幸福|快樂|特別|努力|標準|新|老|香|苦|流行|幽默|美麗|溫柔|善良|孤單|寂寞|痛|輕|重|長|早|晚|差|強|美|失望|新鮮|友善|熱情|嚴重|年輕 。
    wrong:
      - 她是漂亮。 => 她很漂亮。
    right:
      - 她是漂亮的女孩。

  - id: you-before-adjective
    category: you
    message:
      en: an adjective is a predicate by itself, without 有
      zh-Hant: 形容詞可以直接當謂語，前面不用「有」
      zh-Hans: 形容词可以直接当谓语，前面不用“有”
    match:
      - not:沒|所|還|只|擁|也|都|又 (有 => ) 很|非常 忙|累|高興|開心|漂亮|冷|熱|快樂|緊張|方便|舒服|貴 <end>
      - 離 <nominal>+ (有 => ) 很|非常|不 遠|近 <end>
      - <start> <nominal>|<when>* <human>|天氣 (有 => ) 很|非常 <quality>-多|少|大|高|好 。
      - 天氣 (有 => ) 很|非常 好 <end>
    wrong:
      - 我最近有很忙。 => 我最近很忙。
    right:
      - 我有很多事。

  - id: very-before-you
    category: you
    message:
      en: 很 cannot modify 有 with an ordinary noun; the quantity follows 有
      zh-Hant: 「很多」要放在「有」的後面
      zh-Hans: “很多”要放在“有”的后面
    match:
      - (很多 / 有) 人|朋友|學生|東西|問題|地方|機會 <end>
    wrong:
      - 夜市裡很多有人。 => 夜市裡有很多人。
    right:
      - 很多有錢人住在這裡。

  - id: shi-in-negated-adjective
    category: shi
    message:
      en: an adjective is negated with 不 alone
      zh-Hant: 形容詞的否定只用「不」，不加「是」
      zh-Hans: 形容词的否定只用“不”，不加“是”
    match:
      - <start> <nominal>|<when>+ 不 (是 => ) 高|大|貴|難|好吃|忙|累|冷|熱|漂亮|遠|高興 。
      - 離 <nominal>+ 不 (是 => ) 遠|近 。
    wrong:
      - 這家餐廳不是貴。 => 這家餐廳不貴。
    right:
      - 這家餐廳不是很貴。

  - id: shi-before-verb
    category: shi
    message:
      en: this verb is the predicate by itself, without 是
      zh-Hant: 這個動詞可以直接當謂語，前面不加「是」
      zh-Hans: 这个动词可以直接当谓语，前面不加“是”
    match:
      - <start> <person> (是 => ) 姓|叫 <word>|<surname>-的+ 。
      - <start> 我 (貴姓 => 姓)
    wrong:
      - 我是姓林。 => 我姓林。
    right:
      - 他是姓林的。

  - id: shi-missing
    category: shi
    message:
      en: a noun as the predicate needs 是
      zh-Hant: 名詞當謂語，前面要用「是」
      zh-Hans: 名词当谓语，前面要用“是”
    match:
      - <start> <person> 也|都|不 ( => 是) <region>? 學生|老師|醫生|留學生|大學生|中國人|美國人|日本人|人 。|嗎
      - <start> 這|那|他|她 ( => 是) 我|你 的 <thing>|<human> 。
      - <start> <person> 的? 爸爸|媽媽|哥哥|姐姐? ( => 是) 一個|一位|一名 學生|老師|醫生|留學生|大學生 。
      - <start> <person> ( => 是) 我|你|您|他|她 的 老師|學生|朋友|同學|好朋友 。
    wrong:
      - 他們都留學生。 => 他們都是留學生。
    right:
      - 他們都是留學生。

  - id: you-zai-confused
    category: you
    message:
      en: a place 有 a thing, and a thing is 在 a place
      zh-Hant: 「處所＋有＋事物」，「事物＋在＋處所」
      zh-Hans: “处所＋有＋事物”，“事物＋在＋处所”
    match:
      - <start> <nominal>* <thing>|<venue> (有 => 在) <surface>|<container>|<venue> 的? 上|裡|<side> <end>
      - <start> <nominal>+ 上|裡|<side> (在 => 有) 一|兩|三|很多|幾 <measure>? <thing>|<human>|<venue>|人 。
      - <start> <nominal>* <venue>|<thing> (是 => 在) <venue>|<surface> 的? <side> 。
      - <start> <nominal>* <venue>|<thing> (有 => ) 在 <venue> <side>? 。
      - <start> <nominal>|<when>+ 上|裡|<side> (在 => 有) 很多|許多 <word>+ 。
    wrong:
      - 銀行有學校旁邊。 => 銀行在學校旁邊。
    right:
      - 學校旁邊有銀行。

  - id: you-missing
    category: you
    message:
      en: this noun needs 有 after 很
      zh-Hant: 「很」不能直接修飾這個名詞，要加「有」
      zh-Hans: “很”不能直接修饰这个名词，要加“有”
    match:
      - 很|非常|特別|真|最 ( => 有|感) 興趣 not:的|是
      - 很|非常 ( => 有) 意思|道理|經驗|好處|信心|錢|幫助|耐性 <end>
      - 很|非常 ( => 有) 名 <end>|的
    wrong:
      - 這個故事很意思。 => 這個故事很有意思。
    right:
      - 這個故事很有意思。

  - id: hen-for-henduo
    category: word-choice
    message:
      en: '"many" before a noun is 很多'
      zh-Hant: 名詞前面表示數量多，要用「很多」
      zh-Hans: 名词前面表示数量多，要用“很多”
    match:
      - 有|了 (很 => 很多) 人|書|朋友|學生|東西|作業|衣服|問題 <end>
      - 有|了 (多 => 很多) 顏色|小吃|地方|問題|事情|菜|商店|飯館|水果 <end>
      - 有|了 (很|非常 => 很多) 事|事情|種類|商店|菜|水果|錢 <end>|要
      - 有|了|認識 (多 => 很多) 朋友|書|學生|錢|東西|作業 <end>
    wrong:
      - 操場裡有很人。 => 操場裡有很多人。
    right:
      - 操場裡有很多人。

  - id: cong-dao
    category: preposition
    message:
      en: a stretch of time or a way runs 從 one point 到 another
      zh-Hant: 表示起點和終點，要說「從……到……」
      zh-Hans: 表示起点和终点，要说“从……到……”
    match:
      - 從 <daypart>? <digit>+ 點 半? (從|和|跟 => 到) <daypart>? <digit>+ 點
      - 從 <venue>|家 (從|離 => 到) <venue>|家
    wrong:
      - 我們從九點和十二點上課。 => 我們從九點到十二點上課。
    right:
      - 我們從九點到十二點上課。
