# Where adverbs stand: the first of Yu and Chen's (2012) classes of word-order error.
rules:
  - id: adverb-before-subject
    category: adverb
    message:
      en: this adverb follows the subject and stands before the verb
      zh-Hant: 這個副詞要放在主語後面、動詞前面
      zh-Hans: 这个副词要放在主语后面、动词前面
    match:
      - <start>|<connective> (也|都|卻|還|才|已經|一直|常常|經常|總是|一定|越來越|又|馬上|一起 / <person>) not:的|自己|一個人|家|這|那|們|倆|媽媽|爸爸|朋友|在|來|一個
      - <start>|<connective> (也|都|卻|已經|一直|常常|一起 / <person> 的? <human>|<thing>) 是|很|不|有|在|喜歡|會|想|要|去
      - <start> (也|都|卻 / <human>-<person>) 是|很|不|有|在|喜歡|會|想|要|去|來
      - <start> (都 / 這些|那些 <noun>) 是|很|不
      - 如果|要是|只要|既然|一 <word>+ <word>* ， (就 / <person>) 不|去|來|會|可以|要|能|得|給|在|告訴|回|回家|<doing>|<activity>
      - 以後|後|了|時候|的話 ， (就 / <person>) 去|來|到|回|可以|會|開始|回家|<activity>
    wrong:
      - 他喜歡貓，也我喜歡貓。 => 他喜歡貓，我也喜歡貓。
      - 要是你累了，就我們回家。 => 要是你累了，我們就回家。
    right:
      - 他來了，我也來了。

  - id: modal-before-subject
    category: modal-verb
    message:
      en: a modal verb follows the subject
      zh-Hant: 能願動詞要放在主語後面
      zh-Hans: 能愿动词要放在主语后面
    match:
      - <start>|<connective>|覺得|認為 (應該|必須 / <person>|學生|大家|政府|父母) 要|先|去|多|好好|把|給|幫|努力|注意|跟
    wrong:
      - 所以應該我們多運動。 => 所以我們應該多運動。
    right:
      - 我們應該多運動。

  - id: adverbs-in-wrong-order
    category: adverb
    message:
      en: these adverbs have a fixed order
      zh-Hant: 這幾個副詞的先後順序是固定的
      zh-Hans: 这几个副词的先后顺序是固定的
    match:
      - not:不|首 (都 / 也) not:許
      - <person> (常常|已經|一起 / 也) not:許|好
      - <person> (不|沒 / 也) 是|去|想|喜歡|知道|會|有|來 <word>* 。
      - <human> (沒 / 還) <doing>|去|來|到|回 not:錢|給|完|清
      - <human> (不|沒 / 從來|根本) <verb>
      - <person> (也 / 當然) <verb>|要|會|很
      - <human> (不 常常|常|經常 / 也) <verb>
      - <human> (一起 / 都|也) 去|來|<activity>
      - <human> (不|沒 / 還) 知道|懂|看過|去過|會|認識|想
      - <human> (全都 / 也) <verb>|很|是
    wrong:
      - 我的家人都也喜歡旅行。 => 我的家人也都喜歡旅行。
      - 我不也喜歡喝酒。 => 我也不喜歡喝酒。
    right:
      - 他們也都來了。

  - id: adverb-after-modal
    category: adverb
    message:
      en: this adverb stands before the modal verb
      zh-Hant: 這個副詞要放在能願動詞前面
      zh-Hans: 这个副词要放在能愿动词前面
    match:
      - not:就|不|社|機|學|開|一|聚|晚|舞|約|體|只|主|重|需|才|可 (會 / 一定) not:是|業|給|錢|能|的|程度|算|有|會|要|許|好|不|可以|很|得|沒|近|讀
      - (不想 / 根本) <verb>
      - <person> (會|可以|要 / 也|都) 去|來|喜歡|參加|覺得|幫
    wrong:
      - 你會一定喜歡這裡。 => 你一定會喜歡這裡。
    right:
      - 這個機會一定要把握。

  - id: adverb-after-verb
    category: adverb
    message:
      en: an adverb stands before its verb, even before 是 and 有
      zh-Hant: 副詞要放在動詞前面，「是」「有」也不例外
      zh-Hans: 副词要放在动词前面，“是”“有”也不例外
    match:
      - not:但|可|於|還|就|只|總|要|或|而|不|的|也|倒|凡|真|算|像|老|其|是 (是 / 也|都) not:<end>|這樣|是|有|要|會|不|可以|沒|在|能|很|市|許|<verb>
      - not:沒|所|只|還|擁 (有 / 一共|總共)
      - not:沒|所|只|還|擁|也 (有 / 很|非常) 意思|興趣|名|用|趣|錢|道理|禮貌|幫助 <end>
      - 去|吃|玩|學習|看|住|吃飯|工作 (<place> / 一起) <end>
      - <human> (喜歡|想|會|有|去|是|要 / 也|都) <thing>|<venue>|<human>|<activity> <end>
      - <human> (<preverb>* <doing>|去|喜歡|是 <thing>|<venue>|<activity>|<human> / 也|常常|經常|一起) <end>|吧
      - <human> (<preverb>* <activity>|去 / 也|常常|經常|一起) 。|吧
      - <human> (<doing>|去 / 常常|經常|已經) <thing>|<venue>
      - <start> <nominal>+ (都? 很|是|有|喜歡 <stative>|<nominal>+ / 也) 。
      - <start> <human> (<preverb>* <verb> 了? <nominal>|<span>+ 了 / 已經) 。
      - <human> (是 / 也|都) <nominal>+ 。|嗎
      - <human> (喜歡|想 / 也) <nominal>+ 。
      - <start> <person> (<verb>|住|吃 / 一起|一直) <end>
      - <start> <human> (喜歡|想 / 也) <doing>|去 <nominal>* 。
    wrong:
      - 我對歷史有很興趣。 => 我對歷史很有興趣。
      - 我們班有一共十個人。 => 我們班一共有十個人。
      - 他們去游泳常常。 => 他們常常去游泳。
    right:
      - 他有很多興趣。

  - id: adverb-after-coverb-phrase
    category: adverb
    message:
      en: this adverb stands before the whole prepositional phrase
      zh-Hant: 這個副詞要放在整個介詞短語前面
      zh-Hans: 这个副词要放在整个介词短语前面
    match:
      - <person> (跟|給 <person> / 常常|沒|不想|想|會|要) 一起|見面|打電話|聊天|寫信|說話|聯絡|去
      - <human>|<when> (給 <human> / 沒|沒有|不|別|不想) 打電話|寫信|回信|發
      - <human>|<when> (一起 / 跟|和 <person>? 的? <human>) 去|來|<activity>|<doing>
      - (給 <person> / 沒|沒有|不) 打電話|寫信
    wrong:
      - 我跟他常常聊天。 => 我常常跟他聊天。
      - 我一起跟同學去爬山。 => 我跟同學一起去爬山。
    right:
      - 我跟他都喜歡聊天。

  - id: more-before-verb
    category: adverb
    message:
      en: advice to do more or less of something puts 多 or 少 before the verb
      zh-Hant: 勸人多做或少做，「多」「少」要放在動詞前面
      zh-Hans: 劝人多做或少做，“多”“少”要放在动词前面
    match:
      - 要|應該|得|請|可以 (喝|吃|穿|休息|運動|練習|花 / 多) 水|水果|蔬菜|青菜|衣服|時間|<end>
      - 要|應該|得|請|必須 (說|聽|看|讀|寫|練習|做|吃|喝|穿 / 多) <thing>|運動|練習 <end>
      - 要|應該|得|請|必須 (吃|喝|抽|玩|看 / 少) <thing>|菸|煙|糖 <end>
      - 要|應該|得|請|必須 (鍛鍊|練習|休息|說|聽|注意 / 多) <end>
      - 要|應該|得|必須 (<doing> <thing> / 多) 。
    wrong:
      - 感冒的時候要喝多水。 => 感冒的時候要多喝水。
    right:
      - 他喝多了。

  - id: a-little-after-adjective
    category: comparison
    message:
      en: 一點 follows the adjective
      zh-Hant: 「一點」要放在形容詞後面
      zh-Hans: “一点”要放在形容词后面
    match:
      - 要|請|請你|可以|能|應該|想|得 (一點|一點兒 / 早|快|慢|晚) not:餐|飯|樂|的
      - <action>|來|能不能|可不可以|再|能|可以|得 (一點|一點兒 / 慢|快|早|晚|便宜|大聲|小聲|清楚|大|小) <end>|嗎|吧|好嗎
      - 有|有沒有 (一點|一點兒 / 大|小|便宜|長|短) 的 <end>|嗎
      - <start> (一點|一點兒 / 便宜|快|慢) 吧|，|可以|好嗎
      - 請|請你|請大家 (一點|一點兒 / 安靜|小心|快|慢) <end>
      - 能不能|可不可以|可以|能 (有點兒|有點 / 便宜|快|慢|早 => $2一點) ？|嗎
    wrong:
      - 明天你要一點早起床。 => 明天你要早一點起床。
    right:
      - 我想吃一點早餐。

  - id: more-and-more-after-subject
    category: adverb
    message:
      en: 越來越 stands directly before the adjective
      zh-Hant: 「越來越」要緊接在形容詞前面
      zh-Hans: “越来越”要紧接在形容词前面
    match:
      - (越來越 / 天氣|生活|中文|身體|經濟|問題|孩子|人口|東西|時間|壓力) <adjective>|多|少
      - <start>|<connective>|<when> (越來越 / <person> 的 <noun>) <quality>
      - <start>|<connective>|<when> (越來越 / <human>|<thing>|天|雨|人) <quality>|<feeling> 了|<end>
    wrong:
      - 最近越來越天氣冷。 => 最近天氣越來越冷。
    right:
      - 天氣越來越冷。

  - id: not-at-all-order
    category: negation
    message:
      en: “not at all” is 一點 or a question word, then 也 or 都, then the negation
      zh-Hant: 表示全部否定，「一點」或疑問詞在前，「也」「都」和否定詞在後
      zh-Hans: 表示全部否定，“一点”或疑问词在前，“也”“都”和否定词在后
    match:
      - (也|都 / 一點|一點兒) 不|沒|沒有 not:錯
      - (沒有 / 什麼 都) <end>
      - <human>|<thing> (不 <quality>|<feeling> / 一點|一點兒 也|都) <end>
      - <human> (也|都 不 <quality>|<feeling> / 一點|一點兒) 。
      - <human> (不 / 一點|一點兒 也|都) <quality>|<feeling>
      - <human> (都 / 什麼) 不|沒|沒有 <verb> <end>
      - <human> (沒有|不 / 一點|一點兒 <thing>|時間? / 也|都 => $2$3$1) 。
      - <human> (不 想? <verb> / 哪兒|哪裡|什麼|誰 都|也) 。
    wrong:
      - 這個菜也一點不辣。 => 這個菜一點也不辣。
    right:
      - 這個菜一點也不辣。

  - id: first-after-verb
    category: adverb
    message:
      en: 先 stands before the verb
      zh-Hant: 「先」要放在動詞前面
      zh-Hans: “先”要放在动词前面
    match:
      - <person> (走|吃|去|說|看|睡|休息|回家|回去 / 先) <end>|吧|了
    wrong:
      - 你們吃先吧。 => 你們先吃吧。
    right:
      - 你們先吃吧。

  - id: degree-after-predicate
    category: adverb
    message:
      en: an adverb of degree stands before the adjective or verb
      zh-Hant: 程度副詞要放在形容詞或動詞前面
      zh-Hans: 程度副词要放在形容词或动词前面
    match:
      - <human> 很? (<feeling> <nominal>|<activity>+ / 很|非常) <end>
      - <human> (喜歡|愛|想|想念 <human>|<thing>|<venue> / 很多 => 很$1) 。|！
      - not:比 <noun>|<human>|<when> (<stative>-多 / 很|非常|有點兒|有點) 。|，|！
      - <verb> 得 (<quality>-多 / 很|非常) 。
      - 跟|和 <human> (不一樣 / 很) 。
    wrong:
      - 我喜歡這首歌非常。 => 我非常喜歡這首歌。
    right:
      - 今天熱得很。

  - id: dou-before-every
    category: adverb
    message:
      en: 都 follows the words that it sums up
      zh-Hant: 「都」要放在它所總括的詞語後面
      zh-Hans: “都”要放在它所总括的词语后面
    match:
      - <human> (都 / 每天|每年|每個星期|每個週末|每個月 <daypart>?) <verb>|<activity>|很|要|在
      - <start> (都 / 每 個|位 <noun>|<human>)
    wrong:
      - 爺爺都每天散步。 => 爺爺每天都散步。
    right:
      - 爺爺每天都散步。

  - id: jiu-cai-before-time
    category: adverb
    message:
      en: 就 and 才 follow the time and stand before the verb
      zh-Hant: 「就」「才」要放在時間後面、動詞前面
      zh-Hans: “就”“才”要放在时间后面、动词前面
    match:
      - <human>|<when> (才 / <daypart>? <digit>+ 點 半?) 起床|睡覺|回家|來|到|回來|下班 <end>|了
      - <human>|<when> (就 / <daypart>? <digit>+ 點 半?) 起床|睡覺|回家|來|到|回來|下班 了
    wrong:
      - 他昨天才十一點回家。 => 他昨天十一點才回家。
    right:
      - 現在才十一點。

  - id: manner-after-verb
    category: adverb
    message:
      en: the manner of an action stands before the verb
      zh-Hant: 動作的方式要放在動詞前面
      zh-Hans: 动作的方式要放在动词前面
    match:
      - (<doing>|<activity>|笑|走|回答 / <quality>-好|大|高|低|多|老|新|重|長|小|美|少 地) <end>
      - 要|應該|必須|得 (學習|工作|聽|複習|練習 <language>? / 努力|認真|好好) <end>
    wrong:
      - 我們應該學習努力。 => 我們應該努力學習。
    right:
      - 他學習很努力。

  - id: qilai-missing
    category: complement
    message:
      en: how something looks, sounds or tastes takes 起來
      zh-Hant: 表示看、聽、吃的印象，動詞後面要加「起來」
      zh-Hans: 表示看、听、吃的印象，动词后面要加“起来”
    match:
      - <start> <nominal>* <thing>|天氣 看|聽|吃|聞 ( => 起來) 很|非常 <quality>-多|少|快|慢|清楚|認真|難|容易 。
    wrong:
      - 這個蛋糕看很好吃。 => 這個蛋糕看起來很好吃。
    right:
      - 這個蛋糕看起來很好吃。
