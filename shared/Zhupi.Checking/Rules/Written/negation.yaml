# 不 and 沒.
rules:
  - id: bu-before-you
    category: negation
    message:
      en: 有 is negated by 沒
      zh-Hant: 「有」的否定要用「沒」
      zh-Hans: “有”的否定要用“没”
    match:
      - not:並|無|莫|沒有|要|豈|能|得|有 (不 => 沒) 有 <noun>|空|時間|錢|很多
      - <human>|<when>|<venue>|裡|上|還|也|都 (不 => 沒) 有 not:趣|名|用|意思|效|利|關|所|限
      - 有 (不 => 沒) 有
      - 裡|上|<venue> (不 => 沒) 有 人 <end>
    wrong:
      - 我今天不有時間。 => 我今天沒有時間。
    right:
      - 這部電影不有趣。

  - id: bu-with-experience
    category: negation
    message:
      en: an experience or a result that has not come about is negated by 沒
      zh-Hant: 否定經驗或還沒出現的結果，要用「沒」
      zh-Hans: 否定经验或还没出现的结果，要用“没”
    match:
      - (不 => 沒|沒有) 去|吃|看|聽|見|學|來|喝|坐 過 not:來|去|多|度|分
      - 還 (不 => 沒|沒有) 找到|看到|收到|決定|寫完|做完|吃完|看完|準備好|買到
      - (不 => 沒) 想到 ，|<person>|會|這
      - (不 => 沒|沒有) <doing>|坐|騎|到|聽說|穿|爬 過 <nominal>|<end> not:來|去
      - <human>|<thing> 還 (不 => 沒|沒有) <doing> 完|好|到 <end>|呢|<thing>
      - <human> 還 (不 => 沒|沒有) 來|到|回來|起床|吃飯|下課|回家|吃|做|寫 <thing>? 呢 。
      - 從來 (不 => 沒|沒有) <verb> 過
      - <human>|還 (不 => 沒|沒有) 聽到|看到|收到|找到 <nominal>* 。
    wrong:
      - 我不去過香港。 => 我沒去過香港。
    right:
      - 我不去香港。

  - id: mei-with-state
    category: negation
    message:
      en: a state, a feeling or an ability is negated by 不
      zh-Hant: 否定狀態、感覺或能力，要用「不」
      zh-Hans: 否定状态、感觉或能力，要用“不”
    match:
      - not:有 (沒 => 不) 知道|喜歡|會|願意|記得|高興|舒服|方便|容易 not:的|過|到|議|多久|幾|<noun>
      - <human>|<thing>|<venue>|天氣|<when> (沒|沒有 => 不) 太|很? 忙|累|貴|冷|熱|難|遠|漂亮|好吃|大|高|胖|聰明|乾淨|好看|便宜 <end>
      - <human> 以前|<past>|小時候? (沒|沒有 => 不) 認識|姓|應該|可以|愛 <human>|<doing>|去 not:的|過|多久
      - <human> (沒 => 不) 想 去|吃|喝|買|看 <venue>|<thing> 。
      - <human>|也 (沒|沒有 => 不) 是 <nominal>
      - <person> (沒有 => 不) 知道|喜歡|會|願意 <word>-的|過* 。
      - 跟|和 <nominal>+ (沒|沒有 => 不) 一樣 <end>
      - (沒 => 不) 太 貴|冷|熱|難|遠|好|忙|累|喜歡|舒服 <end>
    wrong:
      - 我沒知道他住在哪裡。 => 我不知道他住在哪裡。
    right:
      - 我沒認識幾個人。

  - id: potential-negation
    category: complement
    message:
      en: being unable to reach a result is said with 不 inside the verb
      zh-Hant: 表示無法達到結果，「不」要放在動詞和補語中間
      zh-Hans: 表示无法达到结果，“不”要放在动词和补语中间
    match:
      - (不 / 聽|看) 懂
      - (不 / 睡) 著 <end>
      - (不能|不會 聽懂 => 聽不懂)
      - (不能|不會 看懂 => 看不懂)
      - not:會|能 (不能|不會 睡著 => 睡不著)
      - <human>|<thing>|都|也|還是 (不 / 聽|看) 清楚 <end>|<nominal>
      - <human>|<thing>|都|也 (不 / 吃|做|寫|喝|看) 完 <nominal>* 。
      - <human>|都|也|還是 (不 / 買) 起 <end>|<nominal>
      - (不能|不可以 看清楚 => 看不清楚)
      - (不能|不可以 聽清楚 => 聽不清楚)
      - <human> (不能|不可以 吃完 => 吃不完)
      - <human> (不能|不可以 記住 => 記不住)
      - <human> (不能|不可以 找到 => 找不到) <nominal>+ 。
      - <human>|<when>|都|也 (不 / <doing>|找|記|睡 / 得 => $2$1) 懂|完|到|見|清楚|著|住|起
      - 太|很 重|大|多|遠|累|貴 了? ， <human> (不 / 搬|拿|走|跑|吃|買|背) 動|起|下 <end>
      - <human>|得|都 (不 / 走|跑|搬|拿) 動 <end>|了
      - 得|都|也|總是|常常 (不 / 睡) 著 覺|<end>
      - 太小|太遠|太吵|太快|太黑 了? ， <human> (不能 聽見 => 聽不見)
      - 太小|太遠|太吵|太快|太黑 了? ， <human> (不能 看見 => 看不見)
    wrong:
      - 我不聽懂他的話。 => 我聽不懂他的話。
    right:
      - 我沒聽懂他的話。

  - id: bu-for-mei-in-past
    category: negation
    message:
      en: what did not happen is negated with 沒
      zh-Hant: 否定過去發生的事，要用「沒」
      zh-Hans: 否定过去发生的事，要用“没”
    match:
      - <start>|<human> <past>-去年|前年|上學期|上個學期 <daypart>? <human>? (不 => 沒|沒有)
        <doing>|去|來|<activity>|出去|出去玩|出門|起床|回家|回|帶|下雨|睡|看見|聽見|看到|聽到|找到|給 not:得|的|了|到|完|懂|起|著|下|好
      - <start>|<human> 今天 早上|上午 <human>? (不 => 沒|沒有) 吃 早飯|早餐 ， 所以|現在
      - <past> <word>+ 了 ， 所以 <person>? (不 => 沒|沒有) 去|來|參加|上課|上班
      - <human> (不 => 沒|沒有) 看見|聽見|找到|買到|收到 <nominal>* 。
      - <start> <human>? 今天 早上|上午 <human>? (不 => 沒|沒有) 吃 早飯|早餐 <end>
      - <start> <human> (不 => 沒|沒有) 帶|拿|關|聽見|看見|複習|準備 <nominal>* ， 所以|結果 <word>+ <word>* 了 。
    unless: [為什麼, 怎麼, 如果, 要是, 就, 說]
    wrong:
      - 他上個星期不來上班。 => 他上個星期沒來上班。
    right:
      - 他明天不來上班。

  - id: mei-for-bu-in-future
    category: negation
    message:
      en: what will not happen, or does not as a habit, is negated with 不
      zh-Hant: 否定將來的事或習慣，要用「不」
      zh-Hans: 否定将来的事或习惯，要用“不”
    match:
      - <start>|<human> <future> <daypart>? <human>? (沒 => 不) 去|來|上課|上班|參加|回|回家 <venue>|<activity>|家? <end>|了
      - <human> 從來|平時|一般|常常|每天 都? (沒 => 不) 抽煙|抽菸|喝酒|吃肉|喝咖啡|吃早飯 。
    unless: [如果, 要是, 的話, 就]
    wrong:
      - 我明天沒去學校。 => 我明天不去學校。
    right:
      - 我明天沒有課。

  - id: bu-for-bie
    category: negation
    message:
      en: telling someone not to do something takes 別 or 不要
      zh-Hant: 勸阻別人，要用「別」或「不要」
      zh-Hans: 劝阻别人，要用“别”或“不要”
    match:
      - <start> 請|請你|請你們|請大家 (不|沒 => 別|不要) 說話|抽煙|抽菸|吸煙|擔心|生氣|忘|忘記|遲到|著急|在|大聲|拍照|走|告訴
      - <start> 你? (不|沒 => 別|不要) 忘了 帶|給|關|買
      - 千萬 (不 => 別|不要) 忘|忘記|擔心|遲到|告訴|生氣
      - 請 你? (不|沒 => 別|不要) 哭|生|動|吵|笑|吃|喝|看|開|關
    wrong:
      - 請不在教室裡吃東西。 => 請別在教室裡吃東西。
    right:
      - 請不要在教室裡吃東西。

  - id: negation-after-verb
    category: negation
    message:
      en: 不 and 沒 stand before the verb
      zh-Hant: 「不」「沒」要放在動詞前面
      zh-Hans: “不”“没”要放在动词前面
    match:
      - <start> <human> (喜歡|是|認識|知道|吃|喝|去 / 不) <thing>|<human>|<venue> 。
      - <start> <human> (有 / 沒) <thing>|<human>|時間 。
      - <human>|都|也 (知道|喜歡|認識|懂|去 / 不) 。
      - <start> <person> (是 / 不) <nominal>+ 。
      - <person> (知道 / 不) <person> 在|是|有|叫|會
    wrong:
      - 同屋喜歡不咖啡。 => 同屋不喜歡咖啡。
    right:
      - 同屋不喜歡咖啡。
